// Books, voices and parts in ABC.
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {

TEST_CASE("A tune is picked from a book by its number or title", "[abc]") {
  const std::string book =
      "My tunes\nL:1/2\n\nX:7\nT:First\nK:C\nA\n\nSome prose.\n\nX: 012 % twelve\nT:The "
      "Last\nK:C\nB\n";
  const Played first(book);
  CHECK(first.letters == "A");
  CHECK(first.durations == Near{2});
  CHECK(first.warnings == "s: this is the first of 2 tunes\n");
  for (const char* wanted : {"12", "the last"}) {
    const Played picked(book, {.tune = wanted});
    CHECK(picked.letters + picked.warnings == "B");
  }
  CHECK_THAT(Played(book, {.tune = "2"}).error, mentions("its 2 tunes run from \"7\" to \"012\""));
  CHECK_THAT(Played("A4 1\n", {.tune = "2"}).warnings, mentions("tune changes nothing"));
}

TEST_CASE("ABC is known by its fields, in any encoding and with any line end", "[abc]") {
  std::string wide = "\xFF\xFE";
  for (const char c : abc_tune("AB")) wide += {c, '\0'};
  for (const std::string& text :
       {wide, std::string("X:1\rT:Caf\xE9\rK:C\rAB\r"), std::string("K:C\nAB|"),
        std::string("\xEF\xBB\xBFX:1\r\n\r\nK:C\r\n\r\n“Am”A %c\r\nB"),
        std::string(100'000, '\n') + abc_tune("A\n%%begintext\ncde\n%%endtext\nB")})
    CHECK(Played(text).letters == "AB");
  CHECK(Played("T:Air\nK:G\n# slow\nA4 4\nB4 4\n").durations == Near{1, 1});
  CHECK(Played("<My tune>\nA4 4\n").letters == "A");
}

TEST_CASE("A tune that is cut off or split says so", "[abc]") {
  CHECK(Played("X:1\nT:Cut\n").error == "s:1: the tune has no K: line, which must end its header");
  for (const char* end : {"\"Am", "{ga", "[K:G", "[CE"})
    CHECK_THAT(Played(abc_tune(std::string("AB|") + end)).error, StartsWith("s:4: "));
  CHECK_THAT(Played(abc_tune("AB|\n\nCD|")).warnings, mentions("s:6: left out this music"));
}

TEST_CASE("Voices start together, and each keeps its own key, unit and clef", "[abc]") {
  const Played played(
      abc_tune("L:1/2\n[V:a]F[K:G][L:1/4]F|\n[V:b]F|\nV:a\nF\nV:b\nF", "V:a\nV:b clef=bass-8\n"));
  CHECK(played.onsets == Near{0, 0, 2, 2, 3});
  CHECK(played.keys == Near{65, 53, 66, 53, 66});
  CHECK(Played(abc_tune("V:1\nA|1B:|2C|]\nV:2\nD|E:|F|]")).letters == "ADBEADCF");
}

TEST_CASE("An overlay goes back to the bar line", "[abc]") {
  const Played one(abc_tune("A|B ^c- & C D2|c"));
  CHECK(one.onsets == Near{0, 1, 1, 2, 2});
  CHECK(one.keys == Near{69, 60, 71, 62, 73});
  CHECK(Played(abc_tune("A|B|\n&& C|D|E")).onsets == Near{0, 0, 1, 1, 2});
  CHECK(Played(abc_tune("A(&B|c & C|D&)E")).onsets == Near{0, 1, 1, 2, 2, 3});
}

TEST_CASE("The header's order plays the parts, and labels alone do nothing", "[abc]") {
  const std::string parts = "G\nP:A\nA:|\n[P:B]B";
  CHECK(Played(abc_tune(parts)).letters == "GAGAB");
  CHECK(Played(abc_tune(parts, "P:B.(AB2)2\n")).letters == "GBAABBAABB");
  CHECK(Played(abc_tune("A\nP:B\nB", "P:ABA\n")).letters == "ABA");
  CHECK(Played(abc_tune("P:A\nA[1B:|[2C:|[3D|]", "P:A3\n")).letters == "ABACAD");
  CHECK(Played(abc_tune("P:A\nA[1B||[2C||", "P:AA\n")).letters == "ABAC");
  CHECK_THAT(Played(abc_tune(parts, "P:ABC\n")).warnings, mentions("s:3: the order names \"C\""));
}

TEST_CASE("Parts line up their voices, however the labels are laid out", "[abc]") {
  for (const char* body :
       {"P:A\nV:1\nA2|\nV:2\nC|\nP:B\nV:1\nB|\nV:2\nD|",
        "V:1\nP:A\nA2|\nP:B\nB|\nV:2\nP:A\nC|\nP:B\nD|", "V:1\nP:A\nA2|\nP:B\nB|\nV:2\nCz|D|"}) {
    CAPTURE(body);
    const Played played(abc_tune(body, "P:BAB\n"));
    CHECK(played.letters == "BDACBD");
    CHECK(played.onsets == Near{0, 0, 1, 1, 3, 3});
  }
}

TEST_CASE("MIDI directives give the voices their instruments", "[abc]") {
  const std::string tune = abc_tune(
      "V:1\n%%MIDI program 40\n%%MIDI control 10 127\nA[I:MIDI=program 73]A\nV:2\n%%MIDI "
      "transpose -12\nC\nV:3\nE\nV:4\n%%MIDI channel 10\n%%MIDI drummap G 38\nG",
      "%%MIDI program 2 42\nV:1\nV:2\n%%MIDI voice 3 instrument=57\n");
  const Played band(tune);
  CHECK(band.instruments == Near{41, 43, 57, 129, 74});
  CHECK(band.keys == Near{69, 48, 64, 38, 69});
  CHECK(band.pans == Near{1, 0, 0, 0, 1});

  const Played plain(tune, {}, false);
  CHECK(plain.instruments == Near{0, 0, 0, 0});
  CHECK_THAT(plain.warnings, mentions("left out 1 drum note"));
  CHECK_THAT(Played(abc_tune("%%MIDI program 128\nA")).error, mentions("s:4: \"128\" is not"));
}

TEST_CASE("The latest program holds, whether a voice or its channel has it", "[abc]") {
  CHECK(Played(abc_tune("V:2\nC\nV:1\nE\n%%MIDI program 1 73\nE\n%%MIDI program 56\nE",
                        "%%MIDI program 2 42\n%%MIDI program 40\n"))
            .instruments == Near{43, 41, 74, 57});
  const Played named(abc_tune(
      "V:a name=\"Oboe 2\"\nC\nV:b perc\n%%percmap c acoustic-snare\n%%percmap B 56\ncBF"));
  CHECK(named.instruments == Near{69, 129, 129, 129});
  CHECK(named.keys == Near{60, 38, 56, 36});
}

}  // namespace beatsynth::test
