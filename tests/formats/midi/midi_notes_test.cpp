// What bends, pedals and controllers make of a MIDI file's notes.
#include "formats/midi/file.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"

namespace beatsynth::test::smf {

TEST_CASE("Pedal, volume and bend belong to the channel, whichever track sets them", "[score]") {
  const Events controls = control(0, 64, 127) + control(0, 7, 127) + registered(0, 0, 12) +
                          bend(0, 0.5) + control(1, 64, 0);
  for (const auto& tracks : {std::vector{controls, note(0, 60)}, {note(0, 60), controls}}) {
    const Note played = read(song(tracks)).notes.at(0);
    CHECK(std::vector{played.duration_s, played.gain, played.key} == Near{1, 1, 66});
  }
}

TEST_CASE("A note's key is the pitch that it has for the longest", "[score]") {
  const auto key_under = [](const Events& bends) {
    return column({bends + note(0, 60, 1)}, &Note::key);
  };
  CHECK(key_under(bend(0, -1) + bend(0.05, -0.5) + bend(0.1, 0)) == Near{60});
  CHECK(key_under(bend(0.3, 0.5) + bend(0.9, -1)) == Near{61});
  CHECK(key_under(bend(0.4, 0.25) + bend(0.6, 0.5)) == Near{60.5});
  CHECK(key_under(bend(0.5, -1)) == Near{60});
  CHECK(key_under(bend(1, -1)) == Near{60});
  CHECK(key_under(control(0, 64, 127) + bend(1.1, -1) + control(3, 64, 0)) == Near{58});
}

TEST_CASE("A note's gain is the loudest that it gets while it is held", "[score]") {
  const Events swell = control(0, 7, 127) + control(0, 11, 0) + control(0.2, 11, 64) +
                       control(0.3, 11, 32) + control(0.4, 11, 127);
  CHECK(column({swell + note(0.1, 60, 0.3) + note(0.3, 62, 0.1) + note(0.35, 64)}, &Note::gain) ==
        Near{std::pow(64 / 127.0, 2), std::pow(32 / 127.0, 2), 1});
}

TEST_CASE("The master volume counts against its own highest", "[score]") {
  const Events notes = control(0, 7, 127) + note(0, 60) + note(2, 60);
  const Events fade = exclusive(0, "7F 7F 04 01 00 64") + gs(1, "40 00 04 32");
  CHECK(column({fade + notes}, &Note::gain) == Near{1, 0.25});
}

TEST_CASE("The sostenuto pedal holds the keys that are down when it falls", "[score]") {
  const Events notes = note(0, 40, 0.1) + note(0, 48) + note(1, 60);
  const Events pedal = control(0.25, 66, 127) + control(1.2, 66, 100) + control(2, 66, 0);
  CHECK(column({notes + pedal}, &Note::duration_s) == Near{0.1, 2, 0.5});
  CHECK(column({notes + pedal + control(1.8, 64, 127) + control(3, 64, 0)}, &Note::duration_s) ==
        Near{0.1, 3, 0.5});
  CHECK(column({notes + pedal + control(1.7, 121, 0)}, &Note::duration_s) == Near{0.1, 1.7, 0.5});
  CHECK(column({notes + pedal + control(1.1, 123, 0)}, &Note::duration_s) == Near{0.1, 2, 0.1});
  CHECK(column({notes + pedal + control(1.1, 120, 0)}, &Note::duration_s) == Near{0.1, 1.1, 0.1});
}

TEST_CASE("Registered parameters take both halves and steps, and ignore other data", "[score]") {
  const auto key_after = [](const Events& setup) {
    return column({setup + bend(0, -1) + note(0, 60)}, &Note::key);
  };
  CHECK(key_after(registered(0, 0, 3) + control(0, 38, 50)) == Near{56.5});
  CHECK(key_after(registered(0, 1, 96)) == Near{58.5});
  CHECK(key_after(registered(0, 2, 66) + control(0, 96, 0)) == Near{61});
  CHECK(key_after(registered(0, 0, 3) + control(0, 99, 1) + control(0, 6, 70)) == Near{57});
}

TEST_CASE("In an MPE zone a note has its own bend and its manager's", "[score]") {
  const int manager = GENERATE(1, 16);
  const int member = manager == 1 ? 10 : 9;
  const Events zone = registered(0, 6, 9, manager);
  const Events notes = bend(0, 1 / 32.0, member) + note(0, 60, 0.5, member) + note(1, 64, 0.5, 10);
  const double second = member == 10 ? 65.5 : 64;
  CHECK(column({zone + notes}, &Note::key) == Near{61.5, second});
  CHECK(column({zone + bend(0, -0.5, manager) + notes}, &Note::key) == Near{60.5, second - 1});
  CHECK(column({zone + registered(0, 0, 32, 8) + notes}, &Note::key).at(0) == 61);
  CHECK(column({zone + registered(0, 0, 32, manager) + notes}, &Note::key).at(0) == 61.5);
  CHECK(column({zone + registered(0, 6, 0, manager) + notes}, &Note::key).size() ==
        (member == 10 ? 0 : 1));
}

TEST_CASE("A released MPE note keeps its pitch under the manager's pedal", "[score]") {
  const Events track = registered(0, 6, 15) + control(0, 64, 127) + note(0, 60, 0.1, 2) +
                       bend(0.2, 0.25, 2) + note(0.2, 60, 0.1, 2) + control(2, 64, 0);
  CHECK(column({track}, &Note::key) == Near{60, 72});
  CHECK(column({track}, &Note::duration_s) == Near{2, 1.8});
}

TEST_CASE("The newer MPE zone takes channels from the older", "[score]") {
  const Events track = registered(0, 6, 15) + registered(0, 6, 3, 16) + bend(0, -0.5) +
                       bend(0, 0.5, 16) + note(0, 60, 1, 12) + note(0, 60, 1, 13);
  CHECK(column({track}, &Note::key) == Near{59, 61});
}

}  // namespace beatsynth::test::smf
