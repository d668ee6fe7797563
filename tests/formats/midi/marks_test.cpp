// The conventions by which MIDI files mark their loops.
#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"

namespace beatsynth::test {

TEST_CASE("Each convention marks its loop, and other uses of its signs mark none", "[midi]") {
  using namespace smf;
  const auto loop_of = [](const Events& marks) {
    const std::string bytes = song({note(0, 60, 8), marks});
    const std::optional<TimeRange> loop = read_piece({"s", bytes}).marked_loop;
    return loop ? std::vector{loop->start_s, loop->end_s} : std::vector<double>();
  };
  CHECK(loop_of(control(1, 116, 0) + control(3, 117, 127)) == Near{1, 3});
  CHECK(loop_of(control(1, 110, 0) + control(3, 111, 0)) == Near{1, 3});
  CHECK(loop_of(marker(1, "[") + marker(1, "[") + marker(3, "]")) == Near{1, 3});
  CHECK(loop_of(control(1, 111, 0)) == Near{1, 8});
  CHECK(loop_of(control(1, 111, 0) + marker(5, "loopEnd")) == Near{1, 5});
  CHECK(loop_of(control(3, 117, 127)) == Near{0, 3});
  CHECK(loop_of(marker(2, "loopStart") + control(1, 116, 0) + control(3, 117, 0)) == Near{2, 8});

  // EMIDI chooses tracks by 110 and 111, and loops by 116 and 117.
  CHECK(loop_of(control(0, 110, 0) + control(0, 111, 1) + control(2, 116, 0) +
                control(6, 117, 127)) == Near{2, 6});
  // A knob that sends 110, and the brackets of lyrics.
  CHECK(loop_of(control(1, 110, 5) + control(2, 110, 6)).empty());
  CHECK(loop_of(marker(1, "[") + marker(2, "]") + marker(3, "[") + marker(4, "]")).empty());
}

}  // namespace beatsynth::test
