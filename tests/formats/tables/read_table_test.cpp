// Tables as other programs and people write them.

#include "base/limits.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

PhasorTable table_of(const std::string& bytes) {
  return channel_of(read_table({"t", bytes}, {.seconds = 1}));
}

}  // namespace

TEST_CASE("A table's columns are found by name, in any order and unit", "[table]") {
  const std::string text = GENERATE(
      "freq_hz,level_db,phase\n440,-20,1.5707963267949\n",
      "gain,frequency,phase (deg)\n0.1,440,90\n", "Hz;volume (%);phase [°]\n440;10;90\n",
      "440 hz,10%,0.25 turns\n", "level,kHz,phase\n-20 dB,0.44,90°\n",
      "frequency amplitude phase\nkHz dB deg\n0.44 -20 90\n", "# phase_deg amp freq\n90 0.1 440\n",
      ",key,gain,phase_turns\n0,69,0.1,0.25\n", "note,amp,phase_deg\nA4,0.1,90\n",
      "magnitude phase_deg frequency\n0.1 90 440\n", "weight,frequency,angle (deg)\n0.1,440,90\n",
      "f level_db phi_deg\n440 -20 90\n", "frequency,amplitude L,phase (deg)\n440,0.1,90\n",
      "freq,mag,angle\n440,0.1,1.5707963267949\n",
      "frequency,amplitude (r.m.s.),phase (deg)\n440,0.1,90\n",
      "# phase_deg,mag,freq\n90,0.1,440\n",
      "# frequency, peak amplitude, phase (degrees)\n440,0.1,90\n",
      "Frequenz (Hz),Pegel (dB),Phase (°)\n440,-20,90\n",
      "freq (rad/s),amp,phase_deg\n2764.601535159,0.1,90\n");
  CAPTURE(text);
  const PhasorTable table = table_of(text);
  REQUIRE(table.cosines.size() == 1);
  CHECK(table.cosines[0].cycles == 440);
  CHECK(std::abs(table.cosines[0].phasor - std::complex(0.0, 0.1)) < 1e-12);
}

TEST_CASE("Columns for the left and the right make a stereo table", "[table]") {
  const std::string text =
      GENERATE("frequency,left,right\n220,1,0.5\n", "R,L,Hz\n0.5,1,220\n",
               "freq amp_left amp_right\n220 1 0.5\n",
               "freq,left (dB),right_amplitude,left_phase\n220,0,0.5,0\n", "220 1 0 0.5 0\n",
               "freq,left,phase,right,phase\n220,1,0,0.5,0\n",
               "freq left amp left phase right amp right phase\n220 1 0 0.5 0\n",
               "amp R amp L freq\n0.5 1 220\n", "freq,amp1,phase1,amp2,phase2\n220,1,0,0.5,0\n");
  CAPTURE(text);
  const Table table = read_table({"t", text}, {.seconds = 1});
  REQUIRE(table.channels.size() == 2);
  CHECK(table.channels[0][0] == 1.0);
  CHECK(table.channels[1][0] == 0.5);
}

TEST_CASE("A title above a table is not taken for its heading", "[table]") {
  const std::string title = GENERATE("My notes", "Test frequency", "Note level test",
                                     "Key of C, level two", "# the level of each frequency",
                                     "Test tone, 440 Hz", "# a frequency, and its level");
  CAPTURE(title);
  CHECK(table_of(title + "\n440 0.5\n").cosines.at(0).cycles == 440);
}

TEST_CASE("A title with a comma for each column does not reorder them", "[table]") {
  const std::string title = GENERATE("Magic chord, in Hz, v2", "Bell, all in kHz, by ear");
  CAPTURE(title);
  CHECK(table_of(title + "\n440,0.5,0\n").cosines.at(0).cycles == 440);
}

TEST_CASE("The unit of an unused column does not matter", "[table]") {
  CHECK(table_of("freq,amp,phase_rad,angle_deg\n2,1,0,0\n").cosines.size() == 1);
}

TEST_CASE("A JSON phase under another name is not dropped", "[table]") {
  CHECK_THROWS_WITH(table_of(R"([{"frequency_hz": 2, "amplitude": 1, "Phase": 1}])"),
                    mentions("is not phase_rad"));
}

TEST_CASE("Text before a JSON table is named as the fault", "[table]") {
  CHECK_THROWS_WITH(table_of("// mine\n[\n{\"frequency_hz\": 2, \"amplitude\": 1}\n]\n"),
                    mentions("no other text before it"));
}

TEST_CASE("A score given as a table points to the command that plays it", "[table]") {
  const std::string score = GENERATE(
      "C4 4\n", "C4 4\nD4 4\n", "[C4 E4] 4\n", "2\n0 1\n3 1\n", "tempo 90\nvoice a\n3 4\n",
      "3 4\nrest 2\n", "Hz,length\n440,4\n", "onset_s,key,duration_s,gain\n0,60,1,1\n", "MThd");
  CAPTURE(score);
  CHECK(remedy_of([&] { table_of(score); }) == Remedy::read_as_score);
}

TEST_CASE("A table's doubtful numbers are read as they stand, with a warning", "[table]") {
  const auto warnings_of = [](const std::string& bytes) {
    std::vector<std::string> warnings;
    read_table({"t", bytes}, {.seconds = 1000}, collect(warnings));
    return warnings;
  };
  CHECK_THAT(warnings_of("3 4\n7 4\n").at(0), mentions("look like a score's pitches"));
  CHECK_THAT(warnings_of("440;1\n1.320;1\n").at(0), mentions("t:2: the point in"));
  CHECK(warnings_of("freq amp\n3 4\n7 4\n").empty());
  CHECK(warnings_of("| freq | amp |\n|---|---|\n| 440 | 1 |\n").empty());
}

TEST_CASE("A table file past its limit is refused by its size", "[table]") {
  const TempFolder folder;
  const auto path = folder.write("t", "2 1\n");
  std::filesystem::resize_file(path, limits::max_table_bytes + 1);
  CHECK_THROWS_WITH(read_table(path), mentions("16384 MiB"));
}

}  // namespace beatsynth::test
