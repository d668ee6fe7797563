// The number of cosines that `auto` stands for.
#include "synth/plain/choose_cosines.hpp"
#include "beatsynth/table.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("One grace note does not throw the choice of cosines", "[table]") {
  Score score{{}, 16};
  for (int i = 0; i < 16; ++i) score.notes.push_back({1.0 * i, 60.0 + i % 2, 1, 1});
  const std::int64_t plain = choose_cosines(score, {.seconds = 16});
  CHECK(static_cast<double>(plain) / 16 < 277.18 - 261.63);  // From C4 to C#4.
  score.notes.push_back({3.95, 60, 0.05, 1});
  CHECK(choose_cosines(score, {.seconds = 16}) == plain);
}

TEST_CASE("The most cosines that fit a number of rows nearly fill them", "[table]") {
  Random random(GENERATE(1, 2, 3));
  Score score{{}, 10};
  for (int i = 0; i < 20; ++i)
    score.notes.push_back({random.between(0, 10), random.between(40, 100)});
  const Piece piece = plain_piece(score.notes, score.length_s);
  SynthesisOptions options{
      .seconds = 10, .timbre = parse_timbre("organ"), .exact_pitch = GENERATE(false, true)};
  options.cosines_per_note = affordable_cosines(loop_notes(piece), options, 100'000, 30'000);
  const std::size_t rows = synthesize(piece, options).size();
  CHECK(rows <= 30'000);
  CHECK(rows > 30'000 - 3 * 120);  // Two spare bins for each cluster, and one more cosine.
}

TEST_CASE("The automatic count stays within the limit on a table", "[table]") {
  // Quick repeats ask for 50 Hz, which over 50 hours are 9 million cosines for each of 8 pitches.
  Score score{{}, 180'000};
  for (int i = 0; i < 800; ++i) score.notes.push_back({0.005 * i, 60.0 + 6 * (i % 8)});
  CHECK(choose_cosines(score, {.seconds = 180'000}) == 50'000'000 / 8 - 2);
}

}  // namespace beatsynth::test
