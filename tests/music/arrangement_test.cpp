// Arrangements that a host program puts together.
#include "music/arrangement.hpp"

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

TEST_CASE("Seats become parts, and come back in their order", "[music]") {
  const std::vector<Seat> seats{{Instrument{57}, -1}, {Instrument::drums, 0}, {Instrument{57}, -1}};
  const Arrangement parts = arrange({{{{0, 60, 1}, {0, 36, 1}, {0, 64, 1}}, 2}, seats});
  CHECK(parts.parts.size() == 2);
  const SeatedScore again = flatten(parts);
  CHECK(again.seats == seats);
  CHECK(again.score.notes.at(2).key == 64);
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
