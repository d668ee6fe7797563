// Tables as other programs and people write them.
#include "table/read_table.hpp"
#include "core/limits.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

PhasorTable table_of(const std::string& bytes) {
  InputFile file("t", bytes);
  return read_table(file, make_timing(1), ignore_warning);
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

TEST_CASE("A table file past its limit is refused by its size", "[table]") {
  const TempFolder folder;
  const auto path = folder.write("t", "2 1\n");
  std::filesystem::resize_file(path, limits::max_table_bytes + 1);
  InputFile file(path);
  CHECK_THROWS_WITH(read_table(file, make_timing(1), ignore_warning), mentions("16384 MiB"));
}

}  // namespace beatsynth::test
