// Parts by their numbers and names, and their settings as text.
#include "formats/names/parts.hpp"

#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// The first track changes its instrument, and is on a higher channel than the second.
Piece named_band(const ReadOptions& options = {}) {
  using namespace smf;
  const std::string bytes = song({track_name("Flöte, hoch") + program(0, 73, 3) +
                                      note(0, 72, 0.5, 3) + program(1, 56, 3) + note(1, 72, 0.5, 3),
                                  track_name("Drums") + note(0, 36, 0.1, 10),
                                  track_name("=1+1") + note(0, 40) + note(1, 43)});
  return read_piece({"s", bytes}, options);
}

}  // namespace

TEST_CASE("Parts have the same numbers whichever are played, and their names stay text",
          "[parts]") {
  const std::string heading = "number,name,source,instrument,notes\n";
  const std::string last = "4,'=1+1,track 3 channel 1,piano,2\n";
  const std::string all = heading +
                          "1,\"Flöte, hoch\",track 1 channel 3,flute,1\n"
                          "2,\"Flöte, hoch\",track 1 channel 3,trumpet,1\n"
                          "3,Drums,track 2 channel 10,drums,1\n" +
                          last;
  CHECK(format_parts(named_band()) == all);
  CHECK(format_parts(named_band({.ensemble = true})) == all);
  CHECK(format_parts(named_band({.channels = MidiChannels(1)})) == heading + last);
  CHECK(format_parts(
            read_piece({"s", "voice tune\nC4 4\npan 1\nD4 4\nvoice\ninstrument cello\nC3 8\n"})) ==
        heading + "1,tune,voice 1,plain,2\n2,,voice 2,cello,1\n");
}

TEST_CASE("A part is found by its number, its name in any case, or its instrument", "[parts]") {
  const Piece piece = named_band({.instrument = Instrument{43}});
  CHECK(find_parts(piece, "FLÖTE, HOCH") == std::vector{1, 2});
  CHECK(find_parts(piece, "4, drums") == std::vector{4, 3});
  CHECK(find_parts(piece, "2-3") == std::vector{2, 3});
  CHECK(find_parts(piece, "Trumpet") == std::vector{2});
  CHECK(find_parts(piece, "cello") == std::vector{1, 2, 4});
  for (const char* wrong : {"5", "57", "0", "3-2", "1,,2", "oboe"})
    CHECK_THROWS_WITH(find_parts(piece, wrong),
                      mentions("it has no part") && mentions("3 \"Drums\""));
}

TEST_CASE("A choice that leaves nothing to hear says why", "[parts]") {
  CHECK(remedy_of([] { return solo(named_band(), std::vector{3}); }) == Remedy::play_ensemble);
  CHECK_THROWS_WITH(mute(named_band(), std::vector{1, 2, 4}), mentions("every part is muted"));
}

TEST_CASE("A part's file has its number and the words of its name", "[parts]") {
  const auto name_of = [](const std::string& name) {
    return file_name_of({}, {.number = 7, .name = name, .instrument = Instrument{43}}, 2);
  };
  CHECK(name_of("Bass (left)") == "07-Bass-left");
  CHECK(name_of("../../etc/x.wav") == "07-etc-x-wav");
  const std::string right_to_left{'\xE2', '\x80', '\xAE'};
  CHECK(name_of("Flöte ベース" + right_to_left) == "07-Flöte-ベース");
  CHECK(name_of("") == "07-cello");
  CHECK(name_of("???") == "07");
  CHECK(name_of(std::string(300, 'x')).size() <= 70);
}

TEST_CASE("A part's settings are read as people write them", "[parts]") {
  const PartSettings all = parse_part_settings("Gain=-6dB, pan=0,5 ,instrument=Oboe,room=1/4");
  CHECK(all.gain_db == -6);
  CHECK(all.pan == 0.5);
  CHECK(all.instrument == Instrument{69});
  CHECK(all.room == 0.25);
  CHECK(parse_part_settings("pan=left").pan == -1);

  CHECK_THROWS_WITH(parse_part_settings("gian=3"), mentions("perhaps gain"));
  for (const char* wrong :
       {"", "gain", "gain=loud", "pan=2", "room=-1", "room=11", "gain=200", "instrument=x"})
    CHECK_THROWS_AS(parse_part_settings(wrong), OptionError);
}

}  // namespace beatsynth::test
