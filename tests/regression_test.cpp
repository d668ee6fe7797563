// Inputs that a reader once got wrong.
#include "analysis/read_timbre.hpp"
#include "score/text_score.hpp"
#include "support/catch.hpp"
#include "table/read_table.hpp"

namespace beatsynth::test {
namespace {

PhasorTable table_of(const std::string& bytes) {
  InputFile file("t", bytes);
  return read_table(file, make_timing(1), ignore_warning);
}

Score score_of(const std::string& bytes) {
  InputFile file("s", bytes);
  return read_text_score(file, ignore_warning);
}

Timbre timbre_with_presence(const std::string& value) {
  InputFile file("j", R"({"partials": [{"number": 1, "level_db": 0},)"
                      R"({"number": 2, "level_db": 0, "present": )" +
                          value + "}]}");
  return read_json_timbre(file);
}

}  // namespace

TEST_CASE("A heading in another unit is refused", "[regression]") {
  CHECK_THROWS_WITH(table_of("Frequency (kHz),Amplitude\n2,1\n"), mentions("must be in Hz"));
  CHECK_THROWS_WITH(table_of("freq,amplitude_db\n2,-6\n"), mentions("must be linear"));
  CHECK_THROWS_WITH(table_of("freq amp phase (deg)\n2 1 90\n"), mentions("must be in radians"));
  CHECK_THROWS_WITH(table_of("freq;amp;phase [°]\n2;1;90\n"), mentions("must be in radians"));
  CHECK_THROWS_WITH(score_of("onset_ms,key,duration_ms\n0,60,500\n"),
                    mentions("must be in seconds"));
  CHECK_THROWS_WITH(score_of("pitch (Hz),length\n220,1\n"), mentions("must be half steps"));
  CHECK_THROWS_WITH(score_of("pitch,length,level (dB)\nA4,1,0\n"), mentions("must be linear"));
}

TEST_CASE("The unit of an unused column does not matter", "[regression]") {
  CHECK(table_of("freq,amp,phase_rad,angle_deg\n2,1,0,0\n").cosines.size() == 1);
}

TEST_CASE("A JSON phase under another name is not dropped", "[regression]") {
  CHECK_THROWS_WITH(table_of(R"([{"frequency_hz": 2, "amplitude": 1, "Phase": 1}])"),
                    mentions("is not phase_rad"));
}

TEST_CASE("Text before a JSON table is named as the fault", "[regression]") {
  CHECK_THROWS_WITH(table_of("// mine\n[\n{\"frequency_hz\": 2, \"amplitude\": 1}\n]\n"),
                    mentions("no other text before it"));
}

TEST_CASE("A partial is present or not, and nothing else", "[regression]") {
  CHECK(timbre_with_presence("true").partials.at(1).amplitude == 1);
  CHECK(timbre_with_presence("False").partials.at(1).amplitude == 0);
  const std::string other = GENERATE("0", "null", "\"false\"");
  CHECK_THROWS_WITH(timbre_with_presence(other), mentions("is not true or false"));
}

}  // namespace beatsynth::test
