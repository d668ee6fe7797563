// Signs inside measures, ties, harmonics and slashes, against what a musician would play.
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test::xml {
namespace {

Played part_of(const std::vector<std::string>& measures, const std::string& name = "") {
  return Played(partwise({{measures, tag("part-name", name)}}));
}

// A quarter note for each letter.
std::string run_of(std::string_view letters) {
  std::string notes;
  for (const char letter : letters) notes += note(std::string{letter, '4'});
  return notes;
}

std::string sound_of(const std::string& attributes, const std::string& inside = "") {
  return tag("sound", inside, attributes);
}

std::string text_of(const std::string& words) { return direction(tag("words", words)); }

std::string tied(std::initializer_list<std::string> types) {
  std::string marks;
  for (const std::string& type : types) marks += "<tied type='" + type + "'/>";
  return tag("notations", marks);
}

std::string harmonic(const std::string& inside, const std::string& beside = "") {
  return tag("notations", tag("technical", tag("harmonic", inside) + beside));
}

std::string with(const std::string& attributes, const std::string& element) {
  return "<note " + attributes + element.substr(5);
}

}  // namespace

TEST_CASE("A segno or a coda inside a measure is found in its place", "[musicxml]") {
  const std::string segno = "segno='s'";
  const std::string back = tag("backup", tag("duration", 1));
  for (const std::string& first :
       {run_of("ABC") + direction("<segno/>") + run_of("D"),
        run_of("ABCD") + back + sound_of(segno), sound_of(segno, tag("offset", 3)) + run_of("ABCD"),
        run_of("ABCD") + direction("<segno/>", "<offset sound='yes'>-1</offset>")})
    CHECK(part_of({first, run_of("E") + text_of("D.S.")}).letters == "ABCDEDE");
  CHECK(part_of({run_of("A") + sound_of("tocoda='c'") + run_of("B"),
                 run_of("C") + text_of("D.C. al Coda"),
                 run_of("D") + sound_of("coda='c'") + run_of("E")})
            .letters == "ABCAE");
  CHECK(part_of({run_of("A") + text_of("To Coda"),
                 run_of("B") + text_of("D.C. al Coda") + direction("<coda/>") + run_of("C")})
            .letters == "ABAC");
}

TEST_CASE("A cut holds for all parts, and leaves their ties and bars whole", "[musicxml]") {
  const Played played(partwise(
      {{{run_of("A") + sound_of("segno='s'") + run_of("B") + sound_of("fine='yes'") + run_of("CD"),
         run_of("E") + sound_of("dalsegno='s'")}},
       {{note("G3") + note("F3", 3, "<tie type='start'/>"),
         note("F3", 1, "<tie type='stop'/>")}}}));
  CHECK(played.letters == "AGBFCDEBF");
  CHECK(played.durations == Near{1, 1, 1, 4, 1, 1, 1, 1, 1});
  CHECK(played.length_s == 6);
  CHECK(played.piece.bar_runs.at(0).bar_length == 4);
}

TEST_CASE("Words cut their measure only where the score shows a reason", "[musicxml]") {
  const std::string fine = text_of("Fine");
  const std::string end = run_of("G") + text_of("D.C. al Fine");
  CHECK(part_of({run_of("ABC") + fine + run_of("D"), end}).letters == "ABCDGABCD");
  CHECK(part_of({sound_of("fine='yes'") + run_of("AB"), end}).letters == "ABGAB");
  CHECK(
      part_of({run_of("A") + fine, run_of("B") + sound_of("dacapo='yes'") + run_of("C")}).letters ==
      "ABCA");
  // The D is a pickup, like the F.
  CHECK(part_of({run_of("F"), run_of("ABC") + fine + run_of("D"), end}).letters == "FABCDGFABC");
  CHECK(
      part_of({run_of("AB") + fine + "<barline location='middle'/>" + run_of("CD"), end}).letters ==
      "ABCDGAB");
}

TEST_CASE("A one-sided tie joins only notes that ask for it", "[musicxml]") {
  const std::string both = note("C4", 1, tied({"start", "stop"}));
  const std::string start = note("C4", 1, tied({"start"}));
  const std::string stop = note("C4", 1, tied({"stop"}));
  const std::string plain = note("C4");
  CHECK(part_of({both + both + plain}).durations == Near{1, 1, 1});
  CHECK(part_of({start + both + both + stop}).durations == Near{4});
  CHECK(part_of({both + run_of("D") + both + "<barline><repeat direction='backward'/></barline>"})
            .durations == Near{1, 1, 2, 1, 1});
  CHECK(part_of({start + note("C4", 1, tied({"continue", "stop"})) + plain}).durations ==
        Near{2, 1});
  const Played rings = part_of({note("C4", 1, "<tie type='start'/>" + tied({"let-ring"})) + plain});
  CHECK(rings.durations == Near{1, 1});
  CHECK(rings.warnings == "s: left out 1 let-ring tie\n");
}

TEST_CASE("Attack and release each move one end of one note", "[musicxml]") {
  const Played played = part_of(
      {tag("attributes", tag("divisions", 4)) + with("attack='-1' release='-2'", note("C4", 4)) +
       with("attack='1' release='-3'", note("D4", 4, "<tie type='start'/>")) +
       with("attack='2' release='1'", note("D4", 4, "<tie type='stop'/>")) +
       with("release='-4'", note("E4", 4)) + with("attack='-2'", note("F4", 4))});
  CHECK(played.onsets == Near{0, 1.25, 3.5});
  CHECK(played.durations == Near{0.5, 2, 1.5});
  CHECK_THAT(part_of({with("attack='soon'", note("C4"))}).error, mentions("attack \"soon\""));
}

// The partials 2 to 6 lie 12, 19, 24, 28 and 31 half steps above their string.
TEST_CASE("A touched string sounds the partial that has a node there", "[musicxml]") {
  const std::string base = note("A3", 1, harmonic("<artificial/><base-pitch/>"));
  const std::string touch = "<chord/>" + harmonic("<artificial/><touching-pitch/>");
  const std::string diamond = tag("notehead", "diamond");
  CHECK(
      part_of(
          {base + note("A4", 1, touch), base + note("E4", 1, touch), base + note("D4", 1, touch),
           base + note("C4", 1, touch, 1), note("A3") + note("C4", 1, touch),
           base + note("D4", 1, touch) + note("A6", 1, "<chord/>" + harmonic("<sounding-pitch/>"))})
          .keys == Near{69, 76, 81, 85, 88, 93});
  const std::string unmarked = note("A3") + note("D4", 1, "<chord/>" + diamond);
  CHECK(part_of({unmarked}, "Viola").keys == Near{81});
  CHECK(part_of({unmarked}, "Piano").keys == Near{57, 62});

  const std::string natural = "<natural/><touching-pitch/>";
  CHECK(part_of({note("C4", 1, harmonic(natural)) + note("D5", 1, harmonic(natural)) +
                 note("D5", 1, harmonic(natural, tag("string", 2))) + note("E6", 1, harmonic(""))},
                "Violin")
            .keys == Near{79, 74, 93, 88});
  const Played frets =
      part_of({note("B2", 1, harmonic(natural, tag("fret", 7))) +
               note("E2", 1, harmonic("<natural/><base-pitch/>", tag("fret", 5))) + base});
  CHECK(frets.keys == Near{59, 64, 57});
  CHECK(frets.warnings == "s: left out 1 harmonic whose pitch is unclear\n");
}

TEST_CASE("Slashes are silent, except for a drum's rhythm", "[musicxml]") {
  const auto style = [](const std::string& attributes, const std::string& inside = "") {
    return tag("attributes", tag("measure-style", tag("slash", inside, attributes)));
  };
  const std::string head = tag("notehead", "slash");
  const Played guitar =
      part_of({note("B4", 1, head) + note("C4", 1, tag("notehead", "slashed")) +
                   style("type='start' use-stems='yes'", tag("except-voice", 2)) + note("B4"),
               note("D4", 1, tag("voice", 2)) + note("B4") + style("type='stop'") + note("E4"),
               tag("note", "<unpitched/><duration>1</duration>" + head) + note("F4")},
              "Guitar");
  CHECK(guitar.onsets == Near{1, 3, 5, 7});
  CHECK(guitar.warnings == "s: left out 4 slash notes without a pitch\n");

  const std::string hit = "<unpitched/><duration>1</duration>" + head;
  CHECK(part_of({tag("note", hit + tag("stem", "none")) + tag("note", hit + tag("stem", "up"))},
                "Snare")
            .onsets == Near{1});
}

}  // namespace beatsynth::test::xml
