// Pitches and lengths in ABC, against the rules and examples of the standard, version 2.1.
#include <array>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::vector<double> abc_keys(const std::string& body) { return Played(abc_tune(body)).keys; }
std::vector<double> abc_lengths(const std::string& body) {
  return Played(abc_tune(body)).durations;
}

}  // namespace

TEST_CASE("Every mode on every tonic has its scale", "[abc]") {
  const std::array modes{"", "Dorian", "phr", " LYD", "Mix", "m", "loc"};
  const std::array steps{2, 2, 1, 2, 2, 2, 1};
  const std::string letters = "CDEFGABcdefgab";
  const std::array white_keys{60, 62, 64, 65, 67, 69, 71};
  for (int tonic = 0; tonic < 21; ++tonic) {
    const int letter = tonic % 7;
    const int sharps = tonic / 7 - 1;
    for (int mode = 0; mode < 7; ++mode) {
      const std::string key =
          formatted("{}{}{}", letters[letter], std::array{"b", "", "#"}[sharps + 1], modes[mode]);
      CAPTURE(key);
      std::vector<double> scale{static_cast<double>(white_keys[letter] + sharps)};
      for (int i = 0; i < 7; ++i) scale.push_back(scale.back() + steps[(mode + i) % 7]);
      CHECK(abc_keys(formatted("K:{}\n{}", key, letters.substr(letter, 8))) == scale);
    }
  }
}

TEST_CASE("A key may add accidentals, or name only a clef", "[abc]") {
  CHECK(abc_keys("K:D =c ^g\nCFG") == Near{60, 66, 68});
  CHECK(abc_keys("K:Dmix=f\nCF") == Near{60, 65});
  CHECK(abc_keys("K:D exp _b\nCFB") == Near{60, 65, 70});
  CHECK(abc_keys("K:HP\nCFG[K:none]F") == Near{61, 66, 67, 65});
  CHECK(abc_keys("K:G\nF[K:bass]F[K:clef=alto]F[K:A m=d]C") == Near{66, 66, 66, 61});
  CHECK(abc_keys("K:C treble-8\nC[K:G]C[K:bass]C[K:octave=1 transpose=-2]C") ==
        Near{48, 48, 60, 70});
  CHECK_THAT(Played(abc_tune("K:H\nC")).error, mentions("s:4: \"H\" is not a key"));
}

TEST_CASE("An accidental lasts to the bar line, in all octaves unless a directive says", "[abc]") {
  CHECK(abc_keys("C,,^C c' =C __D ^^F|F") == Near{36, 61, 85, 60, 60, 67, 65});
  CHECK(abc_keys("%%propagate-accidentals octave\n^C C c") == Near{61, 61, 72});
  CHECK(abc_keys("I:propagate-accidentals not\n^C C") == Near{61, 60});
  CHECK(abc_keys("%%MIDI nobarlines\n^C C") == Near{61, 60});
  CHECK(abc_keys("^C-|C C") == Near{61, 60});
  CHECK(abc_keys("^/C _/D ^3/2E") == Near{60.5, 61.5, 65.5});
}

TEST_CASE("Lengths count the unit, which the metre chooses if nothing else does", "[abc]") {
  CHECK(abc_lengths("A2 A/ A// A3/2 A/4 A3/ [L:1/8]A") == Near{2, 0.5, 0.25, 1.5, 0.25, 1.5, 0.5});
  CHECK(Played("X:1\nM:2/4\nK:C\nA[M:4/4]A").durations == Near{0.25, 0.25});
  for (const char* metre : {"3/4", "C", "C|", "none", "(2+2+3)/8"})
    CHECK(Played(formatted("X:1\nM:{}\nK:C\nA", metre)).durations == Near{0.5});
  CHECK(Played(abc_tune("A z x/ y2 B|Z2|C", "M:3/8\n")).onsets == Near{0, 2.5, 6.5});
  CHECK_THAT(Played(abc_tune("A\nB/0")).error, mentions("s:5: a length is divided by 0"));
}

TEST_CASE("Broken rhythms and tuplets scale notes, chords and rests", "[abc]") {
  CHECK(abc_lengths("A>B A<{g}B A>>B [CE]>z A2>B") ==
        Near{1.5, 0.5, 0.5, 1.5, 1.75, 0.25, 1.5, 1.5, 3, 0.5});
  CHECK(Played(abc_tune("(A)(3AzB ((2AB) (3:2:2A2B (3::1A B")).onsets ==
        Near{0, 1, 7.0 / 3, 3, 4.5, 6, 22.0 / 3, 8, 26.0 / 3});
  CHECK(abc_lengths("[M:3/4](5::1A [M:6/8](5::1A (4::1A (6::1A") == Near{0.4, 0.6, 0.75, 1.0 / 3});
  CHECK(abc_lengths("(3:2:2(3:2:1AB") == Near{4.0 / 9, 2.0 / 3});
}

TEST_CASE("A chord lasts as long as its first note, and each of its notes may be tied", "[abc]") {
  const Played chords(abc_tune("[C2E]3 [G-B][Gd]-[Gd] +CE+2"));
  CHECK(chords.onsets == Near{0, 0, 6, 6, 7, 9, 9});
  CHECK(chords.durations == Near{6, 3, 3, 1, 2, 2, 2});
  CHECK_THAT(Played(abc_tune("[CE|")).error, mentions("s:4: a chord lacks its closing ]"));
}

TEST_CASE("A tempo may count any beat, and a bare number counts units", "[abc]") {
  const auto quarter_s = [](const std::string& tempo) {
    return Played("X:1\nQ:" + tempo + "\nL:1/8\nK:C\nA2", {}).durations;
  };
  CHECK(quarter_s("3/8=40") == Near{1});
  CHECK(quarter_s("\"No. 2\" 1/4 1/8 = 20 \"slow\"") == Near{2});
  CHECK(quarter_s("1/4=60\nQ:\"Slow\"") == Near{1});
  CHECK(quarter_s("60") == Near{2});
  CHECK(quarter_s("C3=40") == Near{1});
  CHECK(quarter_s("\"Allegro\"") == Near{0.5});
}

TEST_CASE("One warning counts what would be heard and is not played", "[abc]") {
  const Played played(abc_tune(R"("Am"{gf}A ~B .C HD !trill!E "^loud" "D.C." WF uG !wedge!A)",
                               "R:Hornpipe\nU:W=!turn!\n"));
  CHECK(played.onsets == Near{0, 1, 2, 3, 4, 5, 6, 7});
  CHECK(played.warnings ==
        "s: left out 2 grace notes, 3 ornaments, 2 articulations, 1 fermata, 1 call for swing, 1 "
        "chord symbol, 1 jump in free text\n");
  CHECK(Played(abc_tune("(A B) `c$ \\\nd ! e|\nw: la la")).warnings.empty());
  CHECK(Played(abc_tune("A ? B\n@")).warnings ==
        "s:4: skipped \"?\", which means nothing here, and 1 more like it\n");
}

TEST_CASE("An unknown clef leaves the key alone, and an empty key clears it", "[abc]") {
  const Played played(
      abc_tune("K:G\n[K:soprano-8]F[K:French]F[K:gregorian]F[K:tab]F[K:]F[K:dmix]F"));
  CHECK(played.keys == Near{54, 66, 66, 66, 65, 66});
  CHECK_THAT(played.warnings, mentions("s:5: skipped \"gregorian\""));
}

TEST_CASE("The intervals of version 2.2 move the sound, but not those of the score", "[abc]") {
  CHECK(abc_keys("[K:sound=c_B]c[K:G]c[K:score=CG]c[K:shift = CD]c[K:sound=cc shift=C,C#]c") ==
        Near{70, 70, 70, 72, 84});
  CHECK(abc_keys("[V:1 instrument=_B]c[V:1 instrument=_B/c]c[V:1 instrument=F/_E,]c") ==
        Near{70, 72, 51});
  CHECK(Played(
            abc_tune("V:1 sound=CD\nc[I:shift cc]c\nV:2\n%%sound=c_B\nc\nV:3\n%%MIDI channel 10\nC",
                     "I:shift CE\n"))
            .keys == Near{78, 74, 60, 74});
  const Played wrong(abc_tune("V:1 instrument=flute\n%%transpose 2\n%%score 1\nc"));
  CHECK(wrong.keys == Near{72});
  CHECK_THAT(wrong.warnings, mentions("s:4: skipped \"instrument=flute\""));
  CHECK_THAT(wrong.warnings, mentions("1 %%transpose directive"));
}

TEST_CASE("Macros give what is written out, once and within a limit", "[abc]") {
  const Played macros("m: ~n2 = (3o/n/m/ n\nm:~G2=!turn!G/\"in\"A3/2\n\n" +
                      abc_tune("~B2 ~c'2 ~C,2 ~^F2|~G2 ~G3 ~A2/ \"~A2\""));
  const Played spelled(abc_tune("(3c/B/A/B (3d'/c'/b/c' (3D,/C,/B,,/C, (3G/^F/E/^F|G/A3/2 G3 A"));
  CHECK(macros.keys == spelled.keys);
  CHECK(macros.durations == spelled.durations);
  CHECK(abc_lengths("m:W=[CE]\nm:A=AA\nW2 A") == Near{2, 2, 1, 1});
  CHECK_THAT(
      Played(abc_tune(std::string(100, 'W'), "m:W=\"" + std::string(50'000, 'x') + "\"\n")).error,
      mentions("s:5: the macros expand past the limit of 4 MiB"));
}

TEST_CASE("A misspelt key is no clef, and a clef may have a capital", "[abc]") {
  CHECK(abc_keys("K:ddur\nF[K:Tab]F") == Near{66, 66});
  CHECK_THAT(Played(abc_tune("K:hmoll\nF")).error, mentions("is not a key"));
}

}  // namespace beatsynth::test
