// The endless glissando, and the place of an effect.
#include <cmath>

#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The glissando runs on past its end into its own start", "[effects]") {
  const FormulaSound sound = shepard_sound(
      {.timing = {30001, 44100}, .ratio = GENERATE(2.0, 2.1), .down = GENERATE(false, true)});
  const auto start = render(sound, 0, 20);
  const auto beyond = render(sound, 30001, 20);
  // The partial that enters meanwhile is below -120 dB.
  for (int n = 0; n < 20; ++n) CHECK_THAT(beyond[n], WithinAbs(start[n], 1e-5));
}

TEST_CASE("With a timbre, each tone under the bell has its partials, and the glissando still loops",
          "[effects]") {
  const Shepard shepard{.timing = {44'100, 44'100}, .timbre = parse_timbre("1:1,3+2Hz:0.5")};
  const FormulaSound sound = shepard_sound(shepard);
  const auto beyond = render(sound, 44'100, 20);
  const auto start = render(sound, 0, 20);
  for (int n = 0; n < 20; ++n) CHECK_THAT(beyond[n], WithinAbs(start[n], 1e-5));

  // At 0.25 s the highest third partial is past half the rate, and no other is being faded.
  std::vector<double> expected(100);
  for (int n = 0; n < 100; ++n) {
    const double time_s = (11'025 + n) / 44'100.0;
    for (int octave = 0; octave < 9; ++octave) {
      const double angle = 2 * pi * 27.5 * std::exp2(octave + time_s) / std::log(2) - pi / 2;
      const double third = octave < 8 ? 0.5 * std::cos(3 * angle + 4 * pi * time_s) : 0;
      expected[n] += std::pow(std::sin(pi * (octave + time_s) / 9), 2) * (std::cos(angle) + third);
    }
  }
  CHECK(error_db(render(sound, 11'025, 100), expected) < max_error_db);
}

TEST_CASE("Every effect takes stereo and a room, as its table would", "[effects]") {
  const std::string effect =
      GENERATE("tone A3 1 --timbre saw", "tone A3 1 --jitter sync", "grating A3 1", "shepard 1",
               "shepard 1 --steps 1 --timbre organ");
  CAPTURE(effect);
  const TempFolder folder;
  const std::string command = "beatsynth " + effect + " -r 8000 -b float --gain -40 ";
  REQUIRE(run(folder, command + "dry.wav && " + command + "wet.wav --stereo --room 0.3").status ==
          0);
  const Audio dry = read_audio(folder / "dry.wav");
  Table table = to_stereo(
      fourier_series(SampledSound({8000, 8000}, 1, 0, [&](std::int64_t frame, int /*channel*/) {
        return dry.samples[frame];
      })));
  Room::synthetic(0.3).apply(table);
  std::vector<float> expected(16'000);
  const Bank bank(table);
  bank.reader()(0, expected);
  CHECK(error_db(expected, read_audio(folder / "wet.wav").samples) < -90);
  CHECK(read_wav_loop(folder / "wet.wav"));
}

}  // namespace beatsynth::test
