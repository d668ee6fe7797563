// Loudness and true peak, against the test signals of EBU Tech 3341.
#include <cmath>

#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int meter_rate_hz = 48'000;

double kilohertz_at(std::int64_t frame) {
  return std::sin(2 * pi * 1000 * static_cast<double>(frame) / meter_rate_hz);
}

// Its samples miss its peaks by 3 dB.
double quarter_rate_at(std::int64_t frame) {
  return std::sin(pi / 2 * static_cast<double>(frame) + pi / 4);
}

double lufs_of(const Sound& sound) {
  return measure_audio(sound, {.level = Gain{}, .measures = true}).lufs.value_or(0);
}

}  // namespace

TEST_CASE("A stereo sine of 1 kHz is as many LUFS as it is dBFS, in a loop of any length",
          "[audio]") {
  const std::int64_t frames = GENERATE(48, 12'000, 300'000);
  const SampledSound sine({frames, meter_rate_hz}, 2, 0,
                          [](std::int64_t frame, int /*channel*/) { return kilohertz_at(frame); });
  const AudioReport report = measure_audio(sine, {.level = Loudness{-23}});
  // The standard allows 0.1 LU.
  CHECK_THAT(report.gain.db, WithinAbs(-23, 0.1));
  CHECK_THAT(report.lufs.value_or(0), WithinAbs(-23, 1e-9));
  CHECK_THAT(report.true_peak_dbtp.value_or(0), WithinAbs(-23, 0.1));
}

TEST_CASE("Loudness is measured round the loop, and without the intro", "[audio]") {
  const auto burst_at = [](std::int64_t start, std::int64_t intro) {
    return SampledSound({intro + 288'000, meter_rate_hz}, 1, intro,
                        [=](std::int64_t frame, int /*channel*/) {
                          const bool sounds = (frame - intro - start + 288'000) % 288'000 < 9600;
                          return frame < intro ? 0.9 : (sounds ? 0.1 : 0) * kilohertz_at(frame);
                        });
  };
  const double inside = lufs_of(burst_at(96'000, 0));
  CHECK_THAT(lufs_of(burst_at(0, 0)), WithinAbs(inside, 0.02));
  CHECK_THAT(lufs_of(burst_at(283'200, 0)), WithinAbs(inside, 0.02));
  CHECK_THAT(lufs_of(burst_at(96'000, 4800)), WithinAbs(inside, 0.02));
}

TEST_CASE("A loudness gives way to the true peak, with a warning", "[audio]") {
  const SampledSound sound({9600, meter_rate_hz}, 1, 0, [](std::int64_t frame, int /*channel*/) {
    return quarter_rate_at(frame);
  });
  const TempFolder folder;
  std::vector<std::string> warnings;
  write_audio(folder / "a.wav", sound, {.level = Loudness{0}}, collect(warnings));
  // The standard allows a meter to read from 0.4 dB less to 0.2 dB more than the true peak.
  const double true_peak_db =
      20 * std::log10(std::numbers::sqrt2 * peak_of(read_audio(folder / "a.wav").samples));
  CHECK_THAT(true_peak_db, WithinAbs(-1, 0.4));
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], mentions("in the place of 0") && mentions("-1 dBTP"));
}

TEST_CASE("A lossy file's peak stays under the limit once it is decoded", "[audio]") {
  const std::string name = GENERATE("a.ogg", "a.opus", "a.mp3");
  // A codec takes away a square wave's highest harmonics, and so raises its peak.
  const SampledSound square({19'200, meter_rate_hz}, 1, 0, [](std::int64_t frame, int /*channel*/) {
    return std::tanh(20 * std::sin(2 * pi * static_cast<double>(frame) / 480));
  });
  const TempFolder folder;
  write_audio(folder / name, square, {.level = Loudness{0}, .quality = 0});
  const double peak_db = 20 * std::log10(peak_of(decode(folder / name).samples));
  CHECK(peak_db < -1);
  CHECK(peak_db > -2);
}

TEST_CASE("A loudness that cannot be had is refused", "[audio]") {
  const auto constant = [](int rate_hz, double value) {
    return SampledSound({100, rate_hz}, 1, 0, [=](std::int64_t, int) { return value; });
  };
  CHECK_THROWS_AS(measure_audio(constant(4000, 1), {.level = Loudness{-16}}), OptionError);
  CHECK_THROWS_AS(measure_audio(constant(8000, 1), {.level = Loudness{16}}), OptionError);
  CHECK_THROWS_WITH(measure_audio(constant(8000, 0), {.level = Loudness{-16}}), mentions("silent"));
  CHECK(!measure_audio(constant(8000, 0), {.level = Gain{}, .measures = true}).lufs);
}

}  // namespace beatsynth::test
