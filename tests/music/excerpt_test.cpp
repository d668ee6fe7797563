#include "music/notes.hpp"

#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

// Each kept note's onset and duration.
std::vector<double> kept_of(const std::vector<Note>& notes) {
  const Score score = score_of(excerpt(plain_piece(notes, 20), {4, 8}));
  CHECK(score.length_s == 4);
  std::vector<double> times;
  for (const Note& note : score.notes) times.insert(times.end(), {note.onset_s, note.duration_s});
  return times;
}

}  // namespace

TEST_CASE("An excerpt has the notes that start in it, cut off at its end", "[excerpt]") {
  CHECK(kept_of({{3, 60, 1}, {4, 60, 1}, {6, 60, 0}, {7, 60, 5}, {8, 60, 1}}) ==
        Near{0, 1, 2, 0, 3, 1});
}

TEST_CASE("A note that already sounds stays if much of it lies in the excerpt", "[excerpt]") {
  CHECK(kept_of({{0, 60, 20}}) == Near{0, 4});
  CHECK(kept_of({{3.5, 60, 2}}) == Near{0, 1.5});
  CHECK_THROWS_WITH(kept_of({{2, 60, 2.5}}), mentions("no note from 4 to 8 s"));
}

TEST_CASE("An early downbeat is heard once in an excerpt's loop", "[excerpt]") {
  CHECK(kept_of({{3.98, 60, 0.03}, {7.98, 60, 0.5}}) == Near{0, 0.01});
  CHECK(kept_of({{7.98, 60, 0.02}}) == Near{3.98, 0.02});  // The end of a run.
}

TEST_CASE("An excerpt takes its curves along, and no drum that was struck before", "[excerpt]") {
  Piece band{{{.instrument = Instrument{41}, .notes = {{{5, 60, 2}}}},
              {.instrument = Instrument::drums, .notes = {{{3.5, 49, 4}}}}},
             20};
  for (const double time_s : {1, 6, 9}) band.parts[0].bend.set(time_s, time_s);
  band.parts[0].notes[0].glide.set(5.5, -1);
  band = excerpt(band, {4, 8});
  REQUIRE(band.parts.size() == 2);
  CHECK(band.parts[1].notes.empty());
  const Part& part = band.parts[0];
  CHECK(std::vector{part.bend.at(0), part.bend.at(1.9), part.bend.at(2), part.bend.at(6)} ==
        Near{1, 1, 6, 6});
  CHECK(std::vector{part.notes[0].glide.at(1.4), part.notes[0].glide.at(1.5)} == Near{0, -1});
}

TEST_CASE("An excerpt keeps a cut on its end, and no later one", "[score]") {
  Piece piece{{{.notes = {{{0.5, 60, 0.5}}}}}, 3};
  piece.parts[0].cuts.set(1, 1);
  piece.parts[0].cuts.set(2, 2);
  const Curve cuts = trimmed(piece).parts[0].cuts;
  REQUIRE(cuts.steps().size() == 1);
  CHECK(cuts.steps()[0].time_s == 0.5);
}

}  // namespace beatsynth::test
