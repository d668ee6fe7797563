// Loops of Risset beats give back the score that they were built from.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// A small part of the shortest beat here, which lasts 30 ms.
constexpr double beat_tolerance_s = 0.01;

Score random_tune(std::uint64_t seed, double seconds) {
  Random random(seed);
  Score score{{}, seconds};
  for (int slot = 0; (slot + 1) * 0.4 <= seconds; slot += static_cast<int>(random.between(1, 3)))
    score.notes.push_back({slot * 0.4, std::floor(random.between(57, 85))});
  return score;
}

Score hear_loop(const Score& score, double width_hz, TableOptions options = {}) {
  options.seconds = score.length_s;
  options.cosines_per_note = std::llround(width_hz * score.length_s);
  options.rate_hz = 16'000;
  return listen(CosineBank(build_table(score, options)));
}

}  // namespace

TEST_CASE("A loop of beats gives back its tune, and nothing at its end", "[transcription]") {
  const int seed = GENERATE(1, 2, 3);
  const double width_hz = GENERATE(8.0, 30.0);
  const Shape shape = GENERATE(Shape::beat, Shape::smooth);
  CAPTURE(seed, width_hz, shape);
  const Score score = random_tune(seed, 3.0 * seed);
  check_notes(hear_loop(score, width_hz, {.shape = shape}), score.notes, beat_tolerance_s);
}

TEST_CASE("Beats are found once each across the passages of a long loop", "[transcription]") {
  const Score score = random_tune(4, 50);
  check_notes(hear_loop(score, 20), score.notes, beat_tolerance_s);
}

TEST_CASE("The side lobes in a long rest are no notes", "[transcription]") {
  const Score score{{{1, 60}, {2, 64}, {34, 67}}, 45};
  check_notes(hear_loop(score, 8), score.notes, beat_tolerance_s);
}

TEST_CASE("Quick repeats of a pitch are parted, whether in step or not", "[transcription]") {
  Score score{{}, 12};
  // Each pitch makes another part of a cycle between its two beats, 1.3 lobes apart.
  for (int bar = 0; bar < 8; ++bar) {
    for (const double onset_s : {0.0, 0.173, 0.7})
      score.notes.push_back({1.5 * bar + onset_s, 62.0 + bar});
  }
  check_notes(hear_loop(score, 7.5), score.notes, 0.03);  // A sixth of their distance.
}

TEST_CASE("The shortest tunes are read, though much of them lies at the seam", "[transcription]") {
  const Score score = GENERATE(values<Score>({{{{0, 60}}, 0.5},
                                              {{{0, 60}, {0.25, 64}, {0.5, 67}}, 1},
                                              {{{0, 60}, {0.5, 60}, {1, 60}, {1.5, 60}}, 2}}));
  const Shape shape = GENERATE(Shape::beat, Shape::smooth);
  check_notes(hear_loop(score, 16, {.shape = shape}), score.notes);
}

TEST_CASE("Beats that do not loop are read too", "[transcription]") {
  const Score score = random_tune(5, 5);
  check_notes(hear_loop(score, 10, {.exact_pitch = true}), score.notes, beat_tolerance_s);
}

TEST_CASE("A timbre's partials are no beats of their own, but an octave is", "[transcription]") {
  const Score score{{{0, 60, 0, 0.4},
                     {0.5, 57},
                     {1, 55},
                     {1, 67, 0, 0.5},
                     {1.5, 62},
                     {2, 60},
                     {2, 64, 0, 0.25},
                     {2.5, 65},
                     {3, 59},
                     {3.5, 64}},
                    4};
  const std::vector<Partial> partials = GENERATE(values<std::vector<Partial>>(
      {{{1, 1}}, {{1, 1}, {2, 0.5}, {3, 0.3}}, {{1, 0.5}, {3, 1}}, {{1, 1}, {2.76, 0.5}}}));
  const Score heard = hear_loop(score, 16, {.timbre = {partials}});
  check_notes(heard, score.notes, beat_tolerance_s);
  for (const Note& note : heard.notes) {
    // Side lobes from outside the file, which are not fitted, disturb the amplitudes this much.
    if (note.key == 67) CHECK_THAT(note.gain, WithinAbs(0.5, 0.05));
  }
}

TEST_CASE("A bell is heard at its prime, and a Shepard tone in the middle octave",
          "[transcription]") {
  const Shape shape = GENERATE(Shape::beat, Shape::smooth);
  Score score = random_tune(6, 8);
  score.notes.push_back({score.notes[3].onset_s, score.notes[3].key + 4, 0, 0.7});
  check_notes(hear_loop(score, 16, {.shape = shape, .timbre = parse_timbre("bell")}), score.notes);

  const Score heard = hear_loop(score, 16, {.shape = shape, .timbre = parse_timbre("shepard")});
  for (Note& note : score.notes) note.key = 60 + std::fmod(note.key, 12);
  check_notes(heard, score.notes);
}

TEST_CASE("Plain chords that are like a bell or a Shepard tone stay chords", "[transcription]") {
  const std::vector<double> keys =
      GENERATE(values<std::vector<double>>({{48, 60, 63, 72}, {48, 60, 72, 84}}));
  Score score{{}, 4};
  for (const double step : {0, 1, 2, 3}) {
    for (const double key : keys) score.notes.push_back({step, key + 2 * step});
  }
  // The octaves count as their timbre, so it is the lowest note that must not be lost.
  const Score heard = hear_loop(score, 10);
  for (const double step : {0, 1, 2, 3})
    CHECK(std::ranges::count(heard.notes, 48 + 2 * step, &Note::key) == 1);
}

}  // namespace beatsynth::test
