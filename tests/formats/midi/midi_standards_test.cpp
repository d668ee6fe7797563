// Drums and tunings as GM2, GS, XG and the MIDI Tuning Standard set them.
#include "formats/midi/file.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test::smf {
namespace {

Events gs_reset(double time_s = 0) { return gs(time_s, "40 00 7F 00"); }
Events xg_on() { return exclusive(0, "43 10 4C 00 00 7E 00"); }

Events bank(int number, int channel) {
  return control(0, 0, number, channel) + program(0, 0, channel);
}

/// Of channels 1, 10 and 11, each of which plays the key with its number.
std::vector<double> melodic_channels(const Events& setup, const Events& other_track = {}) {
  return column({setup + note(1, 1) + note(1, 10, 0.5, 10) + note(1, 11, 0.5, 11), other_track},
                &Note::key);
}

/// Of C4 and D4 on channel 1, and C4 on channel 2.
std::vector<double> tuned_keys(const Events& setup) {
  return column({setup + note(1, 60) + note(2, 62) + note(3, 60, 0.5, 2)}, &Note::key);
}

std::string repeated(std::string_view hex, int count) {
  std::string text;
  while (count-- > 0) text.append(" ").append(hex);
  return text;
}

}  // namespace

TEST_CASE("Drums are where GS puts them", "[score]") {
  CHECK(melodic_channels(gs_reset()) == Near{1, 11});
  CHECK(melodic_channels(gs(0, "40 1A 15 02")) == Near{1});
  CHECK(melodic_channels(gs(0, "40 10 15 00") + gs(0, "40 11 15 01")) == Near{10, 11});
  CHECK(melodic_channels(gs(0, "40 10 02 0A") + gs(0, "40 1A 02 09")) == Near{1, 10});
  CHECK(melodic_channels(gs_reset() + bank(127, 11) + bank(0, 10)) == Near{1, 11});
}

TEST_CASE("Drums are where XG puts them", "[score]") {
  CHECK(melodic_channels(xg_on() + bank(127, 11) + bank(126, 1)).empty());
  CHECK(melodic_channels(xg_on() + bank(0, 10)) == Near{1, 10, 11});
  CHECK(melodic_channels(xg_on() + program(0, 8, 10) + control(0, 0, 127, 11)) == Near{1, 11});
  CHECK(melodic_channels(exclusive(0, "43 10 4C 08 0A 07 03")) == Near{1});
  CHECK(melodic_channels(exclusive(0, "43 10 4C 08 09 07 00")) == Near{1, 10, 11});
  CHECK(melodic_channels(bank(127, 11)) == Near{1, 11});
  CHECK(melodic_channels(gs_reset() + xg_on() + bank(0, 10)) == Near{1, 11});
}

TEST_CASE("Drums are where GM2 puts them", "[score]") {
  const Events start = GENERATE(Events{}, exclusive(0, "7E 7F 09 03"));
  CHECK(melodic_channels(start + bank(120, 11) + bank(121, 10)) == Near{1, 10});
}

TEST_CASE("A reset undoes what came before it, but not another track's setup on its tick",
          "[score]") {
  const Events drums = gs(0, "40 1A 15 02");
  CHECK(melodic_channels(drums + gs_reset()) == Near{1, 11});
  CHECK(melodic_channels(drums, gs_reset(0.5)) == Near{1, 11});
  CHECK(melodic_channels(gs_reset() + drums, exclusive(0, "7E 7F 09 01")) == Near{1});
  CHECK(column({gs_reset(0.005), note(0, 60)}, &Note::duration_s) == Near{0.5});
  CHECK(tuned_keys(gs(0, "40 00 05 42") + bend(0, 0.5) + gs_reset(1.5)) == Near{63, 62, 60});
}

TEST_CASE("What is left out of a MIDI file is named", "[score]") {
  const auto warning_of = [](const Events& setup) {
    std::vector<std::string> warnings;
    read(song({setup + note(0, 60) + note(0, 36, 0.5, 11)}), collect(warnings));
    REQUIRE(warnings.size() == 1);
    return warnings[0];
  };
  CHECK_THAT(warning_of(bank(120, 11) + note(0, 36, 0.5, 10)),
             mentions("2 drum notes on channels 10,11"));
  CHECK_THAT(warning_of(gs(0, "40 1A 02 10")), mentions("1 note on channels that it switches off"));
  CHECK_THAT(warning_of(exclusive(0, "41 10 42 12 40 1A 15 02 00")), mentions("wrong checksum"));
}

TEST_CASE("Master tuning moves every melodic channel", "[score]") {
  const Events up =
      GENERATE(exclusive(0, "7F 7F 04 04 00 42") + exclusive(0, "7F 10 04 03 00 60"),
               gs(0, "40 00 00 00 05 0F 04") + gs(0, "40 00 05 42"),
               exclusive(0, "43 10 4C 00 00 00 00 05 0F 04") + exclusive(0, "43 10 4C 00 00 06 42"),
               exclusive(0, "43 00 4C 00 07 00 00 00 00 05 0F 04 7F 00 42 20"));
  CHECK(tuned_keys(up) == Near{62.5, 64.5, 62.5});
  const std::string drum = song({up + note(1, 36, 0.5, 10)});
  const auto played =
      midi::perform("m", drum, {.channels = MidiChannels().set()}, false, ignore_warning);
  CHECK(list_notes(played).at(0).note.key == 36);
}

TEST_CASE("GS and XG shift and tune one part", "[score]") {
  CHECK(tuned_keys(gs(0, "40 11 16 34")) == Near{48, 50, 60});
  CHECK(tuned_keys(exclusive(0, "43 10 4C 08 01 08 45")) == Near{60, 62, 65});
  CHECK(tuned_keys(gs(0, "40 11 40 4A 40 0E")) == Near{60.1, 61.5, 60});
  CHECK(tuned_keys(exclusive(0, "43 10 4C 08 00 43 0E")) == Near{60, 61.5, 60});
  CHECK(tuned_keys(gs(0, "40 12 2A 60 00")) == Near{60, 62, 60.5});
  CHECK(tuned_keys(gs(0, "40 21 10 4C") + bend(0, -1)) == Near{48, 50, 60});
  CHECK(tuned_keys(exclusive(0, "43 10 4C 08 00 23 45") + bend(0, -1)) == Near{55, 57, 60});
  CHECK(column({gs(0, "40 11 17 0E 04") + note(0, 69)}, &Note::key) ==
        Near{69 + 12 * std::log2(450 / 440.0)});
}

TEST_CASE("A shift leaves a sounding note alone", "[score]") {
  CHECK(column({note(0, 60, 2) + gs(0.1, "40 11 16 42") + note(1, 64)}, &Note::key) ==
        Near{60, 66});
}

TEST_CASE("Keys are retuned in the tuning that a channel has chosen", "[score]") {
  CHECK(tuned_keys(exclusive(0, "7F 7F 08 02 00 02 3C 3C 40 00 3E 7F 7F 7F")) ==
        Near{60.5, 62, 60.5});
  const Events stored = exclusive(0, "7E 7F 08 07 02 05 01 3E 30 20 00");
  CHECK(tuned_keys(stored + registered(0, 3, 5)) == Near{60, 62, 60});
  CHECK(tuned_keys(stored + registered(0, 4, 2) + registered(0, 3, 5)) == Near{60, 48.25, 60});

  const std::string name = repeated("20", 16);
  const std::string keys = name + repeated("7F 7F 7F", 60) + repeated("45 40 00", 68) + " 00";
  CHECK(tuned_keys(exclusive(0, "7E 7F 08 01 00" + keys)) == Near{69.5, 69.5, 69.5});
  CHECK(tuned_keys(exclusive(0, "7E 7F 08 04 00 01" + keys) + registered(0, 3, 1, 2)) ==
        Near{60, 62, 69.5});
  CHECK(tuned_keys(exclusive(0, "7E 7F 08 05 00 00" + name + repeated("4A", 13))) ==
        Near{60.1, 62.1, 60.1});
  CHECK(tuned_keys(exclusive(0, "7E 7F 08 06 00 00" + name + repeated("20 00", 12) + " 00")) ==
        Near{59.5, 61.5, 59.5});
}

TEST_CASE("An octave tuning goes to the channels of its mask, and does not add up", "[score]") {
  const Events coarse = exclusive(0, "7E 7F 08 08 00 00 01 4A 40 36" + repeated("40", 9));
  CHECK(tuned_keys(coarse + coarse) == Near{60.1, 61.9, 60});
  CHECK(tuned_keys(exclusive(0, "7F 7F 08 09 03 7F 7E" + repeated("60 00", 12))) ==
        Near{60, 62, 60.5});
  const Events last = exclusive(0, "7E 7F 08 08 02 01 00" + repeated("4A", 12));
  CHECK(column({last + note(0, 60, 1, 8) + note(0, 60, 1, 15) + note(0, 60, 1, 16)}, &Note::key) ==
        Near{60.1, 60, 60.1});
}

TEST_CASE("Only a real-time tuning moves a sounding note", "[score]") {
  const Events notes = note(0, 60, 1) + note(2, 60);
  CHECK(column({notes + exclusive(0.1, "7F 7F 08 07 00 00 01 3C 3D 00 00")}, &Note::key) ==
        Near{61, 61});
  CHECK(column({notes + exclusive(0.1, "7E 7F 08 07 00 00 01 3C 3D 00 00")}, &Note::key) ==
        Near{60, 61});
}

}  // namespace beatsynth::test::smf
