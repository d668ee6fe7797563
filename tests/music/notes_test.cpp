// Pieces that a host program puts together.
#include "music/notes.hpp"

#include "support/catch.hpp"
#include "support/listener.hpp"

namespace beatsynth::test {

TEST_CASE("A copy of a curve changes alone", "[music]") {
  Curve first(1);
  first.set(1, 2);
  Curve second = first;
  second.set(2, 3);
  second.scale(10);
  CHECK(std::vector{first.at(0), first.at(5)} == std::vector{1.0, 2.0});
  CHECK(std::vector{second.at(0), second.at(5)} == std::vector{10.0, 30.0});
  CHECK_THROWS_WITH(second.set(1.5, 0), mentions("must not fall"));
}

TEST_CASE("Notes that start together are listed in their order, whatever their parts", "[music]") {
  const Piece piece{{{.instrument = Instrument{57},
                      .notes = {{{0, 60, 1}, {}, 0}, {{0, 64, 1}, {}, 2}},
                      .pan = Curve(-1)},
                     {.instrument = Instrument::drums, .notes = {{{0, 36, 1}, {}, 1}}}},
                    2};
  CHECK(format_notes(piece) ==
        "onset_s,key,duration_s,gain,instrument,pan\n0,60,1,1,trumpet,-1\n0,36,1,1,drums,0\n0,64,1,"
        "1,trumpet,-1\n");
}

TEST_CASE("An arrangement that no reader would return is refused", "[music]") {
  const Arrangement good = solo(Instrument{1}, {0, 60, 1}, 1);
  Arrangement bad = good;
  switch (GENERATE(range(0, 8))) {
    case 0:
      bad.parts.clear();
      break;
    case 1:
      bad.length_s = NAN;
      break;
    case 2:
      bad.parts[0].instrument = Instrument{200};
      break;
    case 3:
      bad.parts[0].pan = Curve(2);
      break;
    case 4:
      bad.parts[0].bend = Curve(NAN);
      break;
    case 5:
      bad.parts[0].loudness.set(0.5, -1);
      break;
    case 6:
      bad.parts[0].notes[0].note.onset_s = -1;
      break;
    default:
      bad.parts[0].notes[0].note.key = 1e9;
  }
  CHECK_THROWS_AS(build_mono_table(bad), Error);
  CHECK_THROWS_AS(build_stereo_table(bad), Error);
}

}  // namespace beatsynth::test
