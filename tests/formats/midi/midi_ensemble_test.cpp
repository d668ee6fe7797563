// What a MIDI file gives an ensemble.
#include "formats/midi/file.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"

namespace beatsynth::test::smf {
namespace {

std::vector<Part> parts_of(const std::vector<Events>& tracks) {
  return midi::perform("m", song(tracks), {}, true, ignore_warning).parts;
}

}  // namespace

TEST_CASE("Each program of a channel is a part, with the channel's curves", "[score]") {
  const Events track = program(0, 40, 3) + control(0, 10, 1, 3) + note(0, 60, 2, 3) +
                       bend(0.5, 0.5, 3) + control(1, 10, 127, 3) + control(1.5, 7, 127, 3) +
                       control(1.5, 1, 127, 3) + note(3, 62, 1, 3);
  const std::vector<Part> parts = parts_of({track, program(3, 56, 3)});
  REQUIRE(parts.size() == 2);
  CHECK(parts[0].instrument == Instrument{41});
  CHECK(parts[1].instrument == Instrument{57});
  for (const Part& part : parts) {
    CHECK(std::vector{part.bend.at(0.4), part.bend.at(0.6)} == Near{0, 1});
    CHECK(std::vector{part.pan.at(0.9), part.pan.at(1.1)} == Near{-1, 1});
    CHECK(std::vector{part.vibrato.at(1.4), part.vibrato.at(1.6)} == Near{0, 0.5});
    CHECK(std::vector{part.loudness.at(1.4), part.loudness.at(1.6)} ==
          Near{std::pow(100 / 127.0, 2), 1});
  }
}

TEST_CASE("No bend or tuning turns one drum into another", "[score]") {
  const Events track =
      program(0, 16, 10) + registered(0, 2, 70, 10) + bend(0, -1, 10) + note(0, 38, 1, 10);
  const auto played = list_notes({parts_of({track}), 1});
  CHECK(played.at(0).instrument == Instrument::drums);
  CHECK(played.at(0).note.key == 38);
}

TEST_CASE("Under the pedal, a key that is struck again ends its note", "[score]") {
  const Events track = control(0, 64, 127) + note(0, 60) + note(0, 64) + control(1, 67, 127) +
                       note(1, 60) + control(3, 64, 0);
  const std::vector<PlayedNote> notes = parts_of({track}).at(0).notes;
  CHECK(std::vector{notes[0].note.duration_s, notes[1].note.duration_s, notes[2].note.duration_s} ==
        Near{1, 3, 2});
  CHECK(std::vector{20 * std::log10(notes[2].note.gain / notes[0].note.gain)} == Near{-4});
}

TEST_CASE("All Sound Off and a reset cut the sound, but not at the ends of a song", "[score]") {
  const auto cuts_of = [](const Events& events) {
    std::vector<double> times;
    const std::vector<Part> parts = parts_of({note(0, 60, 3) + events});
    for (const Curve::Step& step : parts.at(0).cuts.steps()) times.push_back(step.time_s);
    return times;
  };
  CHECK(cuts_of(control(1, 120, 0) + control(1.5, 120, 0, 2) + control(2, 120, 0)) == Near{1, 2});
  CHECK(cuts_of(control(3, 120, 0) + gs(0.01, "40 00 7F 00") + control(1, 123, 0)).empty());
  for (const Events& reset :
       {gs(1, "40 00 7F 00"), exclusive(1, "7E 7F 09 01"), exclusive(1, "43 10 4C 00 00 7E 00")}) {
    CHECK(cuts_of(reset) == Near{1});
    CHECK(column({note(0, 60, 3) + note(1, 64, 2) + reset}, &Note::duration_s) == Near{1, 2});
  }
}

TEST_CASE("GM2's modulation depth range scales the vibrato", "[score]") {
  const Events track = control(0, 1, 127) + note(0, 60, 3) + registered(1, 5, 2) +
                       control(1, 38, 32) + registered(2, 5, 100);
  const Curve vibrato = parts_of({track}).at(0).vibrato;
  CHECK(std::vector{vibrato.at(0.5), vibrato.at(1.5), vibrato.at(2.5)} == Near{0.5, 2.25, 12});
}

}  // namespace beatsynth::test::smf
