// Vibrato as sidebands, against the swinging cosine.
#include <algorithm>
#include <cmath>
#include <map>

#include "effects/modulation.hpp"
#include "effects/tone.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("Vibrato's sidebands add up to a swinging cosine", "[effects]") {
  const auto samples = direct_sum(channel_of(
      with_vibrato(tone_table({1000}, {}, {8000, 8000}, false, ignore_warning), {100, 5})));
  const double swing_rad = std::sinh(std::log(2.0) / 12) * 1000 / 5;
  double worst = 0;
  for (int i = 0; i < 8000; ++i) {
    const double angle = 2 * pi * i / 8000;
    worst = std::max(
        worst, std::abs(samples[i] - std::cos(1000 * angle + swing_rad * std::sin(5 * angle))));
  }
  // Sidebands below 1e-7 are left out.
  CHECK(worst < 1e-6);
}

TEST_CASE("Sidebands that meet share a row, and hold the Bessel functions", "[effects]") {
  Random random(GENERATE(range(1, 9)));
  const Timing timing{1000, 1000};
  const Vibrato vibrato{random.between(5, 900), std::rint(random.between(2, 12))};
  PhasorTable tone{timing, false, {}};
  for (long halves = 40; halves < 1000; halves += std::lrint(random.between(4, 200)))
    tone.cosines.push_back(
        {static_cast<double>(halves) / 2, std::polar(1.0, random.between(-pi, pi))});

  // Bessel's integral, which the mean over a period gives exactly for so smooth a function.
  const auto bessel = [](int order, double x) {
    constexpr int points = 1024;
    double sum = 0;
    for (int i = 0; i < points; ++i)
      sum += std::cos(order * 2 * pi * i / points - x * std::sin(2 * pi * i / points));
    return sum / points;
  };
  std::map<double, std::complex<double>> expected;
  for (const Cosine& cosine : tone.cosines) {
    const double x =
        std::sinh(std::log(2.0) * vibrato.depth_cents / 1200) * cosine.cycles / vibrato.rate_hz;
    for (int order = -250; order <= 250; ++order) {
      const double cycles = cosine.cycles + order * vibrato.rate_hz;
      if (cycles > 0 && cycles < 500) expected[cycles] += cosine.phasor * bessel(order, x);
    }
  }
  for (const Cosine& row : channel_of(with_vibrato(mono_table(tone), vibrato)).cosines)
    expected.at(row.cycles) -= row.phasor;
  double worst = 0;
  for (const auto& [cycles, rest] : expected) worst = std::max(worst, std::abs(rest));
  CHECK(worst < 1e-6);  // As above.
}

TEST_CASE("A vibrato with too many cosines or sidebands is refused", "[effects]") {
  const auto refusal = [](const std::vector<double>& pitches_hz, int rate_hz, const char* timbre) {
    return with_vibrato(tone_table(pitches_hz, parse_timbre(timbre), make_timing(100, rate_hz),
                                   false, ignore_warning),
                        {1200, 0.01});
  };
  CHECK_THROWS_WITH(refusal({90'000}, 768'000, "sine"), mentions("limit of 4000000 cosines"));
  CHECK_THROWS_WITH(refusal({40'000}, 768'000, "sine"), mentions("limit of 4000000 cosines"));
  CHECK_THROWS_WITH(refusal({440, 441, 442}, 44'100, "saw"), mentions("sidebands"));
}

}  // namespace beatsynth::test
