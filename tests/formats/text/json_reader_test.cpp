// JSON strings, against RFC 8259.
#include "formats/text/json_reader.hpp"

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A JSON string's escapes are undone, and undefined ones stay", "[text]") {
  const auto [written, meant] = GENERATE(table<std::string, std::string>({
      {R"("\u0061b\u0043")", "abC"},
      {R"("\u00e9\u20AC")", "é€"},
      {R"("\uD834\uDD1E")", "𝄞"},
      {R"("\uD834x\uDD1E")", "\uFFFDx\uFFFD"},
      {R"("\"\\\/\b\f\n\r\t")", "\"\\/\b\f\n\r\t"},
      {R"("\\u0061")", R"(\u0061)"},
      {R"("C:\users\u-123\u12")", R"(C:\users\u-123\u12)"},
  }));
  InputFile file("t.json", written);
  TextReader text(file);
  CHECK(JsonReader(text).string() == meant);
}

TEST_CASE("A table's keys may be written with escapes", "[text]") {
  const Input file("t.json", R"({"\u0063osines": [{"frequency\u005fhz": 5, "amplitud\u0065": 2,
                                                "ph\u0061se_rad": 1}]})");
  const auto table = channel_of(read_table(file, {.seconds = 1}));
  REQUIRE(table.cosines.size() == 1);
  CHECK(table.cosines[0].cycles == 5);
  CHECK(std::abs(table.cosines[0].phasor - std::polar(2.0, 1.0)) < 1e-15);
}

}  // namespace beatsynth::test
