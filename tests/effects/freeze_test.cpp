// Frozen recordings of sounds whose spectrum and stereo image are known.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/measures.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int source_rate_hz = 8000;

Table frozen(double source_s, int channels, const SampledSound::Formula& formula,
             const FreezeOptions& options) {
  const TempFolder folder;
  write_audio(folder / "a.wav",
              SampledSound(make_timing(source_s, source_rate_hz), channels, 0, formula),
              {.sample_format = SampleFormat::float32, .level = Gain{0}});
  return freeze(folder / "a.wav", options);
}

double sine_at(double hz, std::int64_t frame) {
  return std::sin(2 * pi * hz * static_cast<double>(frame) / source_rate_hz);
}

double power_between(const Table& table, double low_hz, double high_hz, int channel = 0) {
  double power = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (table.frequency_hz(row) >= low_hz && table.frequency_hz(row) < high_hz)
      power += std::norm(table.channels[channel][row]) / 2;
  }
  return power;
}

}  // namespace

TEST_CASE("Frozen noise keeps its spectrum, its level and its correlation, in a loop of any length",
          "[effects]") {
  const double seconds = GENERATE(0.7, 20.0);
  Random random(1);
  double before = 0;
  double left = 0;
  // The sum of two white samples has the power spectrum 2 + 2 cos(w), and the variance 1/24.
  const Table table = frozen(8, 2,
                             [&](std::int64_t /*frame*/, int channel) {
                               const double white = random.between(-0.25, 0.25);
                               if (channel == 1) return -0.3 * left + 0.4 * std::sqrt(2.0) * white;
                               return left = white + std::exchange(before, white);
                             },
                             {make_timing(seconds, 16'000)});

  for (int band = 0; band < 3; ++band) {
    const double share = 0.25 + (std::sin(pi * (band + 1) / 4) - std::sin(pi * band / 4)) / pi;
    CHECK_THAT(power_between(table, 1000 * band, 1000 * (band + 1)) * 24 / share,
               WithinAbs(1, 0.05));
  }
  CHECK(power_between(table, 4001, 8000) == 0);
  CHECK_THAT(power_between(table, 0, 4000, 1) * 24, WithinAbs(0.25, 0.01));
  double cross = 0;
  for (std::size_t row = 0; row < table.size(); ++row)
    cross += (table.channels[0][row] * std::conj(table.channels[1][row])).real() / 2;
  CHECK_THAT(cross * 24 / 0.5, WithinAbs(-0.6, 0.04));
}

TEST_CASE("A frozen chord is as steady as it was, and its range is the one that was asked for",
          "[effects]") {
  const Table table =
      frozen(5, 1,
             [](std::int64_t frame, int /*channel*/) {
               return frame < 16'000 ? sine_at(1000, frame)
                                     : 0.4 * sine_at(220.3, frame) + 0.2 * sine_at(277.18, frame);
             },
             {make_timing(10, source_rate_hz), 2, 4.5});
  CHECK_THAT(power_between(table, 220.25, 220.35), WithinAbs(0.08, 0.001));
  CHECK_THAT(power_between(table, 277.15, 277.25), WithinAbs(0.02, 0.001));
  CHECK(power_between(table, 900, 1100) < 1e-9);
  // Its power of 0.1 is 2 dB above the amplitude of a plain note.
  const Signal heard{Bank(table)};
  for (int part = 0; part < 40; ++part)
    CHECK_THAT(heard.level_db(part / 4.0, (part + 1) / 4.0), WithinAbs(2, 0.2));
}

TEST_CASE("A frozen rhythm repeats nothing, and each seed gives another loop", "[effects]") {
  const auto drum_loop = [](std::int64_t frame, int /*channel*/) {
    const std::int64_t age = frame % 4000;
    return Random(age).between(-1, 1) * std::exp(static_cast<double>(-age) / 200);
  };
  const Signal heard{Bank(frozen(4, 1, drum_loop, {make_timing(8, source_rate_hz)}))};
  const auto likeness = [&](const std::vector<double>& other, std::size_t lag) {
    double sum = 0;
    for (std::size_t n = 0; n < other.size(); ++n)
      sum += heard.samples[n] * other[(n + lag) % other.size()];
    return std::abs(sum);
  };
  const double energy = likeness(heard.samples, 0);
  for (const std::size_t lag : {4000, 8000, 16'000, 32'000})
    CHECK(likeness(heard.samples, lag) < 0.03 * energy);
  const Signal other{
      Bank(frozen(4, 1, drum_loop, {.timing = make_timing(8, source_rate_hz), .seed = 2}))};
  CHECK(likeness(other.samples, 0) < 0.03 * energy);
}

TEST_CASE("Silence, text and a range past the end cannot be frozen", "[effects]") {
  const auto constant = [](std::int64_t /*frame*/, int /*channel*/) { return 0.5; };
  CHECK_THROWS_WITH(frozen(1, 1, constant, {{8000, 8000}}), mentions("silence"));
  CHECK_THROWS_WITH(frozen(1, 1, constant, {{8000, 8000}, 2}),
                    mentions("no sample to freeze from 2 s"));
  CHECK_THROWS_AS(frozen(1, 1, constant, {{8000, 8000}, 0.5, 0.5}), OptionError);
  CHECK_THROWS_WITH(freeze({"s", "C4 4\n"}, {{8000, 8000}}), mentions("not a recording"));
}

TEST_CASE("A score named freeze is still a score", "[effects]") {
  const TempFolder folder;
  folder.write("freeze", "A4 4\n");
  CHECK_THAT(run(folder, "beatsynth freeze 1 3 a.wav").out, StartsWith("There are 3 "));
  CHECK(run(folder, "beatsynth freeze a.wav 2 b.wav").status == 0);
  CHECK(read_audio(folder / "b.wav").samples.size() == 88'200);
}

}  // namespace beatsynth::test
