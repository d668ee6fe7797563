// Timbres from recordings and from their analysis.
#include <cmath>

#include "analysis/analyze.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

Timbre timbre_with_presence(const std::string& value) {
  InputFile file("j", R"({"partials": [{"number": 1, "level_db": 0},)"
                      R"({"number": 2, "level_db": 0, "present": )" +
                          value + "}]}");
  return read_json_timbre(file);
}

}  // namespace

TEST_CASE("A recording and its JSON are the same timbre, and are not overwritten", "[analysis]") {
  const TempFolder folder;
  REQUIRE(run(folder,
              "beatsynth tone 220 1 'a\"b.wav' -q --timbre 1,0,0.5 && "
              "beatsynth analyze 'a\"b.wav' --json > saw")
              .status == 0);
  for (const char* name : {"a\"b.wav", "saw"}) {
    const Timbre timbre = read_timbre(folder / name, ignore_warning);
    CHECK(timbre.partials[1].amplitude == 0);
    // JSON has levels to 0.01 dB.
    CHECK(std::abs(timbre.partials[2].amplitude - 0.5) < 0.001);
  }
  const auto tone = [&](std::string_view out, std::string_view timbre) {
    return run(folder, formatted("beatsynth tone 220 1 '{}' --timbre '{}'", out, timbre));
  };
  CHECK(tone("o.wav", "saw").out.starts_with("There are 32 "));
  CHECK(tone("o.wav", "./saw").out.starts_with("There are 2 "));
  CHECK(tone("a\"b.wav", "a\"b.wav").status == 1);
  CHECK(tone("o.wav", "missing.wav").status == 1);
  CHECK(tone("o.wav", "sqare").status == 2);
}

TEST_CASE("A partial is present or not, and nothing else", "[analysis]") {
  CHECK(timbre_with_presence("true").partials.at(1).amplitude == 1);
  CHECK(timbre_with_presence("False").partials.at(1).amplitude == 0);
  const std::string other = GENERATE("0", "null", "\"false\"");
  CHECK_THROWS_WITH(timbre_with_presence(other), mentions("is not true or false"));
}

TEST_CASE("A timbre's JSON past its limit is refused by its size", "[analysis]") {
  const TempFolder folder;
  const auto path = folder.write("j", "{");
  std::filesystem::resize_file(path, limits::max_timbre_bytes + 1);
  InputFile file(path);
  CHECK_THROWS_WITH(read_json_timbre(file), mentions("128 MiB"));
}

}  // namespace beatsynth::test
