// The blur against its statistics, the strongest rows against a sort, and a loop's Fourier series.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/measures.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// A click in the middle of the loop, with every bin up to `top_bin`.
Table click_table(Timing timing, int top_bin) {
  Table table(timing);
  for (int bin = 1; bin <= top_bin; ++bin) table.append(bin, {bin % 2 == 0 ? 1.0 : -1.0});
  return table;
}

}  // namespace

TEST_CASE("A blur spreads a click with the deviation of an even spread over its seconds",
          "[table]") {
  const double seconds = GENERATE(0.3, 2.0);
  Table table = click_table({160'000, 8000}, 79'999);
  blur(table, seconds);
  for (std::size_t row = 0; row < table.size(); ++row)
    REQUIRE_THAT(std::abs(table.channels[0][row]), WithinAbs(1, 1e-12));

  const std::vector<float> samples = render(Bank(table));
  double energy = 0;
  double squares = 0;
  double far = 0;
  for (std::size_t n = 0; n < samples.size(); ++n) {
    const double time_s = static_cast<double>(n) / 8000 - 10;
    const double power = std::pow(samples[n], 2);
    energy += power;
    squares += power * time_s * time_s;
    far += std::abs(time_s) > 1.5 * seconds ? power : 0;
  }
  // It rests on at least 1,600 random delays.
  CHECK_THAT(std::sqrt(12 * squares / energy) / seconds, WithinAbs(1, 0.06));
  CHECK(far / energy < 2e-4);
  // Nothing is left of the click itself: its sample is no further out than noise's would be.
  CHECK(std::abs(samples[80'000]) < 4 * std::sqrt(1.4 * energy / (8000 * seconds)));
}

TEST_CASE("A blur depends on the frequency alone, in any loop and on any number of threads",
          "[table]") {
  Table fine = to_stereo(click_table({160'000, 8000}, 79'999));
  Table coarse({40'000, 8000});
  for (const double bin : {7.0, 1000.0, 19'001.0}) coarse.append(bin, {1 / std::sqrt(2.0)});
  blur(fine, 1.5, 3);
  blur(coarse, 1.5, 1);
  for (std::size_t row = 0; row < coarse.size(); ++row) {
    for (const Phasors& channel : fine.channels)
      CHECK(std::abs(channel[4 * std::lround(coarse.cycles[row]) - 1] - coarse.channels[0][row]) <
            1e-6);
  }
  CHECK_THROWS_AS(blur(coarse, -1), OptionError);
}

TEST_CASE("The strongest rows of both channels are kept, in their order", "[table]") {
  Random random(GENERATE(1, 2, 3));
  Table table({8000, 8000}, 2);
  std::vector<std::pair<double, double>> by_power;
  for (int bin = 1; bin <= 500; ++bin) {
    const double left = random.between(0, 1);
    const double right = random.between(0, 1);
    table.append(bin, {left, {0, right}});
    by_power.emplace_back(left * left + right * right, bin);
  }
  std::ranges::sort(by_power, std::greater{});
  std::vector<double> expected(40);
  for (std::size_t i = 0; i < expected.size(); ++i) expected[i] = by_power[i].second;
  std::ranges::sort(expected);

  keep_strongest(table, 40);
  CHECK(table.cycles.list() == expected);
  keep_strongest(table, 41);
  CHECK(table.size() == 40);
}

TEST_CASE("Of equally strong clusters, each keeps its middle", "[table]") {
  Table table({8000, 8000});
  for (const int first : {100, 300}) {
    for (int bin = first; bin < first + 11; ++bin) table.append(bin, {std::polar(1.0, 0.1 * bin)});
  }
  keep_strongest(table, 6);
  CHECK(table.cycles.list() == std::vector<double>{104, 105, 106, 304, 305, 306});
}

TEST_CASE("A loop's Fourier series has the cosines that it was made of", "[table]") {
  const SampledSound loop({4001, 8000}, 2, 0, [](std::int64_t frame, int channel) {
    return 0.5 * std::cos(2 * pi * (30 + channel) * static_cast<double>(frame) / 4001 + 1);
  });
  const Table table = fourier_series(loop);
  REQUIRE(table.size() == 2000);
  for (int channel = 0; channel < 2; ++channel) {
    for (int bin = 1; bin <= 2000; ++bin)
      REQUIRE(std::abs(table.channels[channel][bin - 1] -
                       std::polar(bin == 30 + channel ? 0.5 : 0, 1.0)) < 1e-5);
  }
}

}  // namespace beatsynth::test
