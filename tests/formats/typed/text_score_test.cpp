// Text scores as people and their programs write them.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// Keys and shares come from a few operations on small numbers.
constexpr double rounding = 1e-12;

Score read_text(std::string_view text, const Warn& warn = ignore_warning) {
  const TempFolder folder;
  return read_score(folder.write("tune.txt", text), warn);
}

struct Onset {
  double key;
  /// Of the whole length, since a score's unit is arbitrary.
  double share;
};

void check_notes(const Score& score, const std::vector<Onset>& expected) {
  REQUIRE(score.notes.size() == expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i) {
    CHECK_THAT(score.notes[i].key, WithinAbs(expected[i].key, rounding));
    CHECK_THAT(score.notes[i].onset_s / score.length_s, WithinAbs(expected[i].share, rounding));
  }
}

/// Checks a spelling of "-2 1.5" and "3 0.5".
void check_usual_tune(const std::string& text, std::size_t warning_count = 0) {
  CAPTURE(text);
  std::vector<std::string> warnings;
  check_notes(read_text(text, collect(warnings)), {{67, 0}, {72, 0.75}});
  CHECK(warnings.size() == warning_count);
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

}  // namespace

TEST_CASE("A pitch is half steps from A4 or a note name", "[score]") {
  const std::vector<std::pair<std::string, double>> spellings{
      {"0", 69},   {"-14", 55}, {"+3", 72},  {"0.5", 69.5}, {"A4", 69},
      {"C#4", 61}, {"bb3", 58}, {"B♭3", 58}, {"F♯5", 78},   {"b3", 59}};
  for (const auto& [pitch, key] : spellings) {
    CAPTURE(pitch);
    check_notes(read_text(pitch + " 1\n"), {{key, 0}});
  }
}

TEST_CASE("A rest takes time but makes no note", "[score]") {
  const std::string rest = GENERATE("nan", "NaN", "rest", "REST", "r", "R");
  CAPTURE(rest);
  check_notes(read_text(rest + " 1\n0 1\n" + rest + " 2\n"), {{69, 0.25}});
}

TEST_CASE("A length of 0 starts a note together with the next", "[score]") {
  check_notes(read_text("0 1\n4 0\n7 1\n"), {{69, 0}, {73, 0.5}, {76, 0.5}});
}

TEST_CASE("Counts and comments and fractions and headers read alike", "[score]") {
  check_usual_tune("2\n-2 1.5\n3 0.5\n");
  check_usual_tune("-2 3/2\n3 1/2");
  check_usual_tune("# tune\n\n-2 1.5 # long\n  3 0.5\t#short\n");
  check_usual_tune("-2.000000000000000000e+00 1.500000000000000000e+00\n3.0e+00 5.0e-01\n");
  check_usual_tune("pitch,length\n-2,1.5\n,\n3,0.5\n");
}

TEST_CASE("Every separator and line end reads alike", "[score]") {
  const std::string gap = GENERATE(" ", "   ", "\t", ",", ", ", ";");
  const std::string end = GENERATE("\n", "\r\n", "\r");
  check_usual_tune("-2" + gap + "1.5" + end + "3" + gap + "0.5" + end);
}

TEST_CASE("Quotes and decimal commas read alike", "[score]") {
  check_usual_tune("\"-2\",\"1.5\"\n\"3\",\"0.5\"\n");
  check_usual_tune("-2;1,5\n3;0,5\n");
}

TEST_CASE("Every encoding and typeset dash reads alike", "[score]") {
  check_usual_tune("\xEF\xBB\xBF-2 1.5\n3 0.5\n");
  check_usual_tune("\u22122\u00A01.5\n3\u20090.5\n");
  check_usual_tune(
      "# caf\xE9\n\x96"
      "2 1.5\n3 0.5\n");
  for (const bool big_endian : {false, true}) {
    check_usual_tune(utf16(u"\uFEFF\u20132\t1.5\r\n3\t0.5\r\n", big_endian));
  }
}

TEST_CASE("A title is skipped with a warning", "[score]") {
  check_usual_tune("My little tune\n-2 1.5\n3 0.5\n", 1);
}

TEST_CASE("A typo is an error that names the file and the line", "[score]") {
  const std::string row =
      GENERATE("3 x", "H4 1", "3", "3 -1", "3 1/0", "3 inf", "3 1 1 1", "1e9 1");
  CAPTURE(row);
  CHECK_THROWS_WITH(read_text("# tune\r\n0 1\r\n\r\n" + row + "\r\n5 1\r\n"),
                    mentions("tune.txt:4:"));
}

TEST_CASE("A typo in the first note is not taken for a title", "[score]") {
  CHECK_THROWS_WITH(read_text("C4 x\n0 1\n"), mentions("tune.txt:1:4: \"x\" is not a length"));
}

TEST_CASE("A count that disagrees with the rows is an error with both numbers", "[score]") {
  std::string text = "1234\n";
  for (int row = 0; row < 567; ++row) text += "0 1\n";
  CHECK_THROWS_WITH(read_text(text), mentions("1234") && mentions("567"));
}

TEST_CASE("A file without notes is an error that names it", "[score]") {
  for (const char* text : {"", "# nothing\n", "rest 1\n"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(read_text(text), mentions("tune.txt"));
  }
  CHECK_THROWS_WITH(read_score(TempFolder() / "absent.txt"), mentions("absent.txt"));
}

}  // namespace beatsynth::test
