// Bar lines, chords and tempo marks as musicians type them.
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/text.hpp"

namespace beatsynth::test {

TEST_CASE("Bar lines take no time, wherever they stand", "[score]") {
  const std::string text =
      GENERATE("| C4 4\nE4 4 |\n|\nG4 8 ||\n", "C4 4 | E4 4 | G4 8 |]\n", "C4 4|-5 4 1|G4 8|",
               "| C4 4 E4 4 |\n| G4 8 | # end\n", "C4,4 |\n| E4,4\nG4\t8\t|\n",
               "C4|4\nE4|4\nG4|8\n", "C4 4\n|(E4) 4|[G4] 8\n");
  CAPTURE(text);
  const Reading reading(text);
  CHECK(reading.notes == Near{0, 60, 0.5, 0.5, 64, 0.5, 1, 67, 1});
  CHECK(reading.warnings.empty());
}

TEST_CASE("A bar's number is not taken for a gain", "[score]") {
  CHECK_THROWS_WITH(Reading("C4 4\nD4 4 | 12\n"), StartsWith("s:2:1: "));
}

TEST_CASE("A chord may stand in parentheses", "[score]") {
  const std::string chord = GENERATE("(C4 E4) 4", "(C4, E4) 4", "( -9 -5 ),4", "\"(C4,E4)\";4");
  CAPTURE(chord);
  CHECK(Reading(chord + "\n").notes == Near{0, 60, 0.5, 0, 64, 0.5});
}

TEST_CASE("Parentheses around something else are no chord", "[score]") {
  CHECK_THAT(Reading("(slowly)\nC4 4\n").warnings, mentions("as a title"));
  CHECK_THROWS_WITH(Reading("(C4 H4) 4\nC4 4\n"), mentions("s:1:1: \"H4\" is not a pitch"));
  CHECK_THROWS_WITH(Reading("(C4 E4 4\nC4 4\n"), mentions("lacks its )"));
  CHECK_THROWS_WITH(Reading("(9) 4\n"), mentions("a negative number"));
}

TEST_CASE("A tempo may be written in many ways", "[score]") {
  const std::string line =
      GENERATE("tempo 60", "tempo=60", "Tempo: 60 bpm", "TEMPO = 60BPM", "tempo:60", "bpm=60",
               "60 bpm", "tempo,60", "♩ = 60", "Tempo: ♩.=40", "tempo=120 2", "tempo 1/8=120",
               "Tempo (bpm): 60", "Tempo: half = 30", "Tempo: 60 beats per minute");
  CAPTURE(line);
  const Reading reading(line + "\nC4 4\n");
  const double length_s = 1;
  CHECK(reading.notes == Near{0, 60, length_s});
  CHECK(reading.warnings.empty());
  CHECK(Reading("C4 4\n" + line + "\nC4 4\n").notes == Near{0, 60, 0.5, 0.5, 60, length_s});
}

TEST_CASE("A value may bring its own unit", "[score]") {
  const Reading reading("440 Hz 2 beats\n[220Hz C4] 250ms -20 dB\n");
  CHECK(reading.notes == Near{0, 69, 1, 1, 57, 0.25, 1, 60, 0.25});
  CHECK(reading.gains == Near{1, 0.1, 0.1});
}

}  // namespace beatsynth::test
