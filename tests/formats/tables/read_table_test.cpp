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

TEST_CASE("A table's heading in another unit is refused", "[table]") {
  CHECK_THROWS_WITH(table_of("Frequency (kHz),Amplitude\n2,1\n"), mentions("must be in Hz"));
  CHECK_THROWS_WITH(table_of("freq,amplitude_db\n2,-6\n"), mentions("must be linear"));
  CHECK_THROWS_WITH(table_of("freq amp phase (deg)\n2 1 90\n"), mentions("must be in radians"));
  CHECK_THROWS_WITH(table_of("freq;amp;phase [°]\n2;1;90\n"), mentions("must be in radians"));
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
