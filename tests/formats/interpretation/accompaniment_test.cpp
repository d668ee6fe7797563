// Chord symbols, against the tones of the textbooks and patterns that are worked out by hand.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <random>
#include <set>

#include "beatsynth/mixer.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

using PitchClasses = std::set<long>;

// The keys of the part named "chords", by onset.
std::map<double, std::vector<double>> strokes_of(const Played& played) {
  std::map<double, std::vector<double>> strokes;
  for (const Part& part : played.piece.parts) {
    if (part.name != "chords") continue;
    for (const PlayedNote& one : part.notes) strokes[one.note.onset_s].push_back(one.note.key);
  }
  return strokes;
}

// A letter for each eighth: f for one note, c for a chord, b for a chord with its bass.
std::string pattern_of(const Played& played) {
  std::string pattern(std::lround(2 * played.length_s), '.');
  for (const auto& [onset_s, keys] : strokes_of(played)) {
    const char chord = keys.front() < 48 ? 'b' : 'c';
    pattern.at(std::lround(2 * onset_s)) = keys.size() == 1 ? 'f' : chord;
  }
  return pattern;
}

std::string pattern_in(const std::string& metre, const std::string& body) {
  return pattern_of(performed(abc_tune(body, "M:" + metre + "\n")));
}

PitchClasses classes_of(const Played& played) {
  PitchClasses classes;
  for (const double key : played.keys) classes.insert(std::lround(key) % 12);
  return classes;
}

std::string harmony(const std::string& kind, const std::string& more = "") {
  return xml::tag("harmony",
                  xml::tag("root", xml::tag("root-step", "C")) + xml::tag("kind", kind) + more);
}

Played chart(const std::string& symbol) { return performed(abc_tune("\"" + symbol + "\"z4|")); }

}  // namespace

TEST_CASE("A chord symbol has the tones of its kind", "[perform]") {
  const auto [symbols, tones] = GENERATE(table<std::vector<std::string>, PitchClasses>({
      {{"C", "Cmaj", "CM", "(C)", "C;Am", "C (Am)"}, {0, 4, 7}},
      {{"Cm", "Cmin", "C-", "Cmi"}, {0, 3, 7}},
      {{"Cdim", "C°", "Co"}, {0, 3, 6}},
      {{"Caug", "C+", "C(#5)"}, {0, 4, 8}},
      {{"C5", "C(no3)"}, {0, 7}},
      {{"Csus", "Csus4", "C4"}, {0, 5, 7}},
      {{"Csus2"}, {0, 2, 7}},
      {{"C6"}, {0, 4, 7, 9}},
      {{"C69", "C6/9", "C6add9"}, {0, 2, 4, 7, 9}},
      {{"Cadd9", "C2", "C(9)"}, {0, 2, 4, 7}},
      {{"Cmadd9"}, {0, 2, 3, 7}},
      {{"C7", "Cdom7"}, {0, 4, 7, 10}},
      {{"Cmaj7", "CM7", "CΔ", "CΔ7", "Cma7", "C7M", "CMA7"}, {0, 4, 7, 11}},
      {{"Cm7", "C-7", "CMI7"}, {0, 3, 7, 10}},
      {{"Cm(maj7)", "CmM7", "Cmmaj7"}, {0, 3, 7, 11}},
      {{"Cm(maj9)", "CmM9"}, {0, 2, 3, 7, 11}},
      {{"Cmaj9", "C(maj9)"}, {0, 2, 4, 7, 11}},
      {{"Cdim7", "C°7"}, {0, 3, 6, 9}},
      {{"Cm7b5", "Cø", "Cø7", "Ch7", "Cm7-5", "Cm7(♭5)"}, {0, 3, 6, 10}},
      {{"C+7", "C7+", "C7#5", "C7+5", "Caug7"}, {0, 4, 8, 10}},
      {{"C7sus4", "C7sus", "C7/4"}, {0, 5, 7, 10}},
      {{"C9"}, {0, 2, 4, 7, 10}},
      {{"Cmaj9"}, {0, 2, 4, 7, 11}},
      {{"C7b9", "C7(b9)", "C7-9"}, {0, 1, 4, 7, 10}},
      {{"C7#9"}, {0, 3, 4, 7, 10}},
      {{"Cm11"}, {0, 2, 3, 5, 7, 10}},
      {{"C11"}, {0, 2, 5, 7, 10}},
      {{"Hm", "Bm*"}, {11, 2, 6}},
      {{"C13"}, {0, 2, 4, 7, 9, 10}},
      {{"Bb", "B♭"}, {10, 2, 5}},
      {{"F#m"}, {6, 9, 1}},
      {{"C/D"}, {0, 2, 4, 7}},
  }));
  for (const std::string& symbol : symbols) {
    INFO(symbol);
    CHECK(classes_of(chart(symbol)) == tones);
  }
}

TEST_CASE("MusicXML's kinds, degrees and basses give the same chords", "[perform]") {
  const auto keys_of = [](const std::string& symbol) {
    return performed(xml::partwise({{{symbol + xml::note("", 4)}}})).keys;
  };
  const auto degree = [](double value, double alter, const std::string& type) {
    return xml::tag("degree", xml::tag("degree-value", value) + xml::tag("degree-alter", alter) +
                                  xml::tag("degree-type", type));
  };
  CHECK(keys_of(harmony("half-diminished")) == chart("Cm7b5").keys);
  CHECK(keys_of(harmony("minor-seventh", degree(5, -1, "alter"))) == chart("Cm7b5").keys);
  CHECK(keys_of(harmony("dominant", degree(9, -1, "add"))) == chart("C7b9").keys);
  CHECK(keys_of(harmony("major", degree(3, 0, "subtract"))) == chart("C5").keys);
  CHECK(keys_of(harmony("major", xml::tag("bass", xml::tag("bass-step", "E")))) ==
        chart("C/E").keys);
  CHECK(keys_of(harmony("major", xml::tag("inversion", 2))) == chart("C/G").keys);
  const std::string in_b_flat =
      xml::tag("attributes", xml::tag("transpose", xml::tag("chromatic", -2)));
  CHECK(keys_of(in_b_flat + harmony("major")) == chart("Bb").keys);
}

TEST_CASE("The bass has the root or the note after the slash, and N.C. is silent", "[perform]") {
  CHECK(chart("G7").keys.front() == 43);
  CHECK(chart("D/F#").keys.front() == 42);
  CHECK(chart("D/f+").keys == chart("D/F#").keys);
  CHECK(pattern_in("4/4", "\"C\"z2 \"N.C.\"z2|\"G\"z2 \"f#\"z2|") == "f.c.....f.c.f...");
  CHECK(performed(abc_tune("K:C transpose=2\n\"C\"z4|")).keys == chart("D").keys);
}

TEST_CASE("The pattern suits the metre", "[perform]") {
  CHECK(pattern_in("4/4", "\"C\"Z2|") == "f.c.f.c.f.c.f.c.");
  CHECK(pattern_in("C|", "\"C\"Z|") == "f.c.f.c.");
  CHECK(pattern_in("3/4", "\"C\"z|z3|") == "b.f.c.c.");
  CHECK(pattern_in("6/8", "\"C\"Z|") == "f.cf.c");
  CHECK(pattern_in("9/8", "\"C\"Z|") == "f.cf.cf.c");
  CHECK(pattern_in("7/8", "\"C\"Z|") == "fcfcfcc");
  CHECK(pattern_in("3+2+2/8", "\"C\"Z|") == "fccfcfc");
  CHECK(pattern_in("(2+2+2+3)/8", "\"C\"Z|") == "fcfcfcfcc");
  // A chord of one beat, or one off the beat, is heard whole.
  CHECK(pattern_in("4/4", "\"C\"z \"F\"z \"G\"z/ \"C\"z3/2|") == "b.b.bbc.");
}

TEST_CASE("abc2midi's directives set the pattern, the instruments and the levels", "[perform]") {
  CHECK(pattern_in("4/4", "%%MIDI gchord b3cz2fc\n\"C\"Z|") == "b..c..fc");
  CHECK(pattern_in("2/4", "\"C\"Z|\n%%MIDI gchordoff\nZ|\n%%MIDI gchordon\nZ|") == "f.c.....f.c.");
  CHECK(pattern_in("2/4", "%%MIDI gchordbars 2\n%%MIDI gchord fccc\n\"C\"Z|Z|Z|") ==
        "f.c.c.c.f.c.");
  CHECK(pattern_in("2/4", "%%MIDI gchord b\n\"C\"Z|[M:3/4]Z|") == "b...f.c.c.");
  CHECK(performed(abc_tune("%%MIDI gchord Gghij\n\"D/F#\"z4|")).keys == Near{42, 54, 57, 62, 66});
  CHECK(classes_of(performed(abc_tune("%%MIDI chordname q 0 5 10\n\"Cq\"z4|"))) ==
        PitchClasses{0, 5, 10});

  const Played hands = performed(
      abc_tune("\"C\"z2|",
               "M:2/4\n%%MIDI bassprog 32 octave=-1\n%%MIDI chordprog 24\n%%MIDI chordvol 30\n"));
  CHECK(hands.instruments == Near{33, 25, 25, 25});
  CHECK(hands.keys.front() == 24);
  CHECK(hands.velocities.back() == Near{30});
  CHECK(find_parts(hands.piece, "chords").size() == 2);
  CHECK_THAT(performed(abc_tune("%%MIDI gchord oops\n\"C\"A")).warnings, mentions("s:4: skipped"));
}

TEST_CASE("Slashes with stems give the rhythm, and those without leave the pattern", "[perform]") {
  const auto slash = [](double length, const std::string& stem, const std::string& more = "") {
    return xml::note("B4", length, xml::tag("stem", stem) + xml::tag("notehead", "slash") + more);
  };
  const std::string rhythm = slash(1.5, "up") + slash(0.5, "up", "<tie type='start'/>") +
                             slash(1, "up", "<tie type='stop'/>") + xml::note("", 1);
  const Played played = performed(xml::partwise({{{harmony("major") + rhythm, slash(4, "none")}}}));
  CHECK(pattern_of(played) == "b..b....f.c.f.c.");
  CHECK(played.durations[4] == Near{1.5});
  CHECK(played.warnings.empty());
}

TEST_CASE("Chords move by small steps, and stay below the tune in pitch and level", "[perform]") {
  constexpr std::array<std::string_view, 4> kinds{"", "m", "7", "m7"};
  std::mt19937 random(31);
  std::string body;
  for (int bar = 0; bar < 200; ++bar) {
    body.append("\"").append(1, "ABCDEFG"[random() % 7]).append(kinds[random() % kinds.size()]);
    body.append(bar < 100 ? "\"!f!c2|" : "\"!p!c2|");
  }
  const Played played = performed(abc_tune(body + "z2|", "M:2/4\n"));
  std::vector<double> previous;
  for (const auto& [onset_s, keys] : strokes_of(played)) {
    if (keys.size() == 1) continue;
    CHECK(keys.back() < 72);
    for (const double key : previous) {
      CHECK(std::ranges::any_of(keys, [&](double next) { return std::abs(next - key) <= 4; }));
    }
    previous = keys;
  }
  for (const PlayedNote& one : played.piece.parts.back().notes)
    CHECK(127 * std::sqrt(one.note.gain) < 0.6 * (one.note.onset_s < 200 ? 105 : 60));
}

TEST_CASE("Chords follow a hairpin under a held note, and the accents of slashes", "[perform]") {
  const Played fading = performed(abc_tune("%%MIDI gchord f\n\"C\"!ff!!>(!z4|z4!>)!|!p!z4|"));
  CHECK(fading.velocities == Near{0.52 * 120, 0.52 * 90, 0.52 * 60});
  const std::string slash = "<stem>up</stem><notehead>slash</notehead>";
  const std::string marks = xml::notation("<accent/><staccato/>", "articulations");
  const Played played = performed(xml::partwise(
      {{{harmony("pedal") + xml::note("B4", 1, slash + marks) + xml::note("B4", 1, slash)}}}));
  CHECK(played.durations == Near{0.5, 0.5, 1, 1});
  CHECK(played.velocities[0] == Near{1.2 * played.velocities[2]});
}

TEST_CASE("Chords wait under a fermata, swing with the tune, and end with it", "[perform]") {
  CHECK(pattern_in("4/4", "\"C\"HA2 B2|z4|z4|") == "b.......f.c.f.c.f.c.f.c.f.c.");
  CHECK(pattern_in("3/4", "\"G\"d3|\"C\"c3-|c2 z|") == "f.c.c.b...........");
  CHECK(pattern_in("4/4", "\"C\"A B c2|") == "f.c.b...");
  const Played swung = performed(abc_tune("%%MIDI gchord fcfcfcfc\n\"C\"z4|", "R:hornpipe\n"));
  CHECK(swung.onsets[1] == Near{2.0 / 3});
}

TEST_CASE("A score with a written accompaniment gets none", "[perform]") {
  const auto is_accompanied = [](const std::string& second) {
    return !strokes_of(performed(abc_tune("V:1\n\"C\"c d e f|\nV:2\n" + second))).empty();
  };
  CHECK(is_accompanied("E F G A|"));
  CHECK(is_accompanied("%%MIDI channel 10\nC,,4|"));
  CHECK(!is_accompanied("C,2 G,2|"));
  CHECK(!is_accompanied("[EG]4|"));
  CHECK(!is_accompanied("%%MIDI program 24\nE F G A|"));
  const Played chordal = performed(abc_tune("\"C\"[CEG]4|"));
  CHECK(chordal.letters == "CEG");
  CHECK(chordal.warnings == "s: left out 1 chord symbol beside a written accompaniment\n");
}

TEST_CASE("Words and the letters of sections are no chords", "[perform]") {
  for (const std::string text :
       {"Fine", "Da capo", "Adagio", "Chorus", "f", "D.C.", "^G", "Do", "H"})
    CHECK(strokes_of(performed(abc_tune("\"" + text + "\"A4|"))).empty());
  CHECK(strokes_of(performed(abc_tune("\"A\"c4|c4|c4|c4|\"B\"c4|c4|c4|c4|"))).empty());
  CHECK(performed(abc_tune("\"Cm8\"A4|")).warnings ==
        "s: left out 1 chord symbol of an unknown kind\n");
  CHECK_THAT(performed(abc_tune("\"C\"Z2000000|")).error, mentions("limit of"));
}

}  // namespace beatsynth::test
