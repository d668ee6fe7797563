// The music in MusicXML, against the meaning that version 4.0 gives its elements.
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test::xml {
namespace {

Played solo(const std::vector<std::string>& measures,
            const ReadOptions& options = {.tempo_bpm = 60}) {
  return Played(partwise({{measures}}), options);
}

std::string attributes(const std::string& inside) { return tag("attributes", inside); }

}  // namespace

TEST_CASE("Chords, backups and changing divisions place the notes", "[musicxml]") {
  const Played played = solo(
      {note("G4"),
       attributes(tag("divisions", 6)) + note("C5", 4) + note("E5", 4, "<chord/>") + note("", 8) +
           tag("backup", tag("duration", 12)) + tag("forward", tag("duration", 3)) + note("C3", 3),
       attributes(tag("divisions", 2)) + note("D5", 1) + note("", 3)});
  CHECK(played.onsets == Near{0, 1, 1, 1.5, 3});
  CHECK(played.durations == Near{1, 2.0 / 3, 2.0 / 3, 0.5, 0.5});
  CHECK(played.length_s == 5);
}

TEST_CASE("A measure lasts as long as its longest part, or else its metre", "[musicxml]") {
  const std::string metre = attributes(tag("time", tag("beats", "3+2") + tag("beat-type", 8)));
  const std::vector<Part> parts{{{metre + note("A4"), note("B4"), "<print/>", note("C4")}},
                                {{note("D4", 3), "", "", note("E4")}}};
  for (const std::string& score : {partwise(parts), timewise(parts)})
    CHECK(Played(score).onsets == Near{0, 0, 3, 6.5, 6.5});
}

TEST_CASE("A note's type tells what its duration or the divisions leave open", "[musicxml]") {
  const std::string pitch = tag("pitch", tag("step", "A") + tag("octave", 4));
  const std::string music = note("C4", 48, "<type>quarter</type><dot/>") + note("D4", 16) +
                            tag("note", pitch + tag("type", "half"));
  CHECK(Played(tag("score-partwise", tag("part", tag("measure", music)))).durations ==
        Near{1.5, 0.5, 2});
}

TEST_CASE("Ties join notes across measures and voices, and unisons sound once", "[musicxml]") {
  const std::string start = "<tie type='start'/>";
  const std::string stop = "<notations><tied type='stop'/></notations>";
  const std::string back = tag("backup", tag("duration", 2));
  CHECK(solo({note("C4", 1, start), note("C4", 2) + back + note("C4", 2, stop + start), note("C4")})
            .durations == Near{4, 2});
  CHECK(solo({note("C4", 1, start) + note("E4") + note("C4", 1, stop)}).durations == Near{3, 1});
  CHECK(solo({note("C4", 2) + back + note("C4", 1)}).durations == Near{2});
}

TEST_CASE("Transpositions and microtones move the pitch, and an 8va line does not", "[musicxml]") {
  const auto transpose = [](const std::string& inside, const std::string& staff = "") {
    return attributes(tag("transpose", inside, staff));
  };
  CHECK(solo({direction("<octave-shift type='down' size='8'/>") + note("C5", 1, "", -0.5),
              note("C5", 1, tag("accidental", "three-quarters-sharp")),
              transpose(tag("chromatic", -2) + tag("octave-change", -1)) + note("C5"),
              transpose(tag("chromatic", 3), "number='2'") + note("C5") +
                  note("C5", 1, tag("staff", 2)),
              transpose(tag("chromatic", 0) + "<double/>") + note("C5", 1, tag("staff", 2))})
            .keys == Near{71.5, 73.5, 58, 58, 75, 60, 72});
}

TEST_CASE("Tempo comes from the sound element, or else from the metronome mark", "[musicxml]") {
  const std::string dotted = tag("beat-unit", "quarter") + "<beat-unit-dot/>";
  const auto mark = [](const std::string& inside, const std::string& more = "") {
    return direction(tag("metronome", inside), more) + note("C4", 2);
  };
  CHECK(solo({mark(dotted + tag("per-minute", "c. 40-44")),
              mark(dotted + tag("per-minute", 40), "<sound tempo='30'/>"),
              mark(tag("beat-unit", "quarter") + tag("beat-unit", "half")),
              tag("sound", tag("offset", 1), "tempo='120'") + note("C4", 2)},
             {})
            .durations == Near{2, 4, 2, 1.5});
}

TEST_CASE("Dynamics come from the note, the sound element or the sign", "[musicxml]") {
  const std::string own = "<note dynamics='50'" + note("C4").substr(5);
  CHECK(solo({direction("<dynamics><p/></dynamics>") + note("C4") + own,
              direction("<dynamics><sf/></dynamics>", "<sound dynamics='140'/>") + note("C4") +
                  direction("<wedge type='crescendo'/>") + note("C4") + note("C4"),
              direction("<wedge type='stop'/>") +
                  direction("<dynamics><f/></dynamics>", "<sound dynamics='100'/>") + note("C4")})
            .velocities == Near{60, 45, 105, 60, 75, 90});
}

TEST_CASE("Jumps are read from sounds, signs or words, in any one part", "[musicxml]") {
  const auto letters = [](const std::string& segno, const std::string& exit,
                          const std::string& jump, const std::string& coda) {
    return Played(partwise({{{note("A4"), note("B4"), note("C4"), note("D4")}},
                            {{"", segno + exit, jump, coda}}}))
        .letters;
  };
  CHECK(letters("<sound segno='x'/>", "<sound tocoda='y'/>", "<sound dalsegno='x'/>",
                "<sound coda='y'/>") == "ABCBD");
  CHECK(letters(direction("<segno/>"), direction("<words>To Coda</words><coda/>"),
                words("D.S.\nal Coda"), direction("<coda/>")) == "ABCBD");
  CHECK(letters("", words("Fine"), words("Da Capo al Fine"), "") == "ABCAB");
}

TEST_CASE("Repeats take their counts, and notes their times", "[musicxml]") {
  const auto back = [](const std::string& more, const std::string& ending = "") {
    return tag("barline", ending + "<repeat direction='backward' " + more + "/>");
  };
  const auto ending = [](int number, const std::string& type) {
    return tag("ending", "", "number='" + std::to_string(number) + "' type='" + type + "'");
  };
  const std::string second_time = "<note time-only='2'" + note("B4").substr(5);
  CHECK(solo({note("A4") + second_time + back("times='3'")}).letters == "AABA");
  CHECK(solo({note("A4") + back("after-jump='yes'"), note("B4") + words("D.C.")}).letters ==
        "AABAAB");
  CHECK(solo({note("A4"), note("B4") + back("", ending(1, "stop")),
              tag("barline", ending(2, "start"), "location='left'") + note("C4") +
                  back("", ending(2, "stop")),
              note("D4")})
            .letters == "ABACAD");
  const std::string simile = tag("measure-style", tag("measure-repeat", "2", "type='start'"));
  CHECK(solo({note("A4"), note("B4"), attributes(simile) + note(""), note("")}).letters == "ABAB");
  CHECK(solo({note("A4"), note("B4") + back("times='2000000000'")}).error ==
        "s:4: measure 2: the count of a repeat \"2000000000\" is not a number from 0 to 1000");
}

TEST_CASE("What is only printed takes no time, and one warning counts it", "[musicxml]") {
  const Played played =
      solo({"<harmony/>" + words("poco rit.") + tag("note", "<grace/>") +
            note("A4", 1, tag("notations", "<fermata/><ornaments><turn/></ornaments>")) +
            note("B4", 1, "<cue/>") + note("C4")},
           {});
  CHECK(played.onsets == Near{0, 1});
  CHECK(played.warnings ==
        "s: left out 1 grace note, 1 cue note, 1 ornament, 1 fermata, 1 chord symbol, 1 tempo mark "
        "in words\n");
}

TEST_CASE("A bar line in the middle of a measure cuts it in all parts", "[musicxml]") {
  const auto sign = [](const std::string& way) {
    return tag("barline", "<repeat direction='" + way + "'/>", "location='middle'");
  };
  const Played played(partwise(
      {{{note("C4") + sign("forward") + note("D4"), note("E4") + sign("backward") + note("F4")}},
       {{note("", 1) + note("G4"), note("", 2)}}}));
  CHECK(played.letters == "CDGEDGEF");
  CHECK(played.onsets == Near{0, 1, 1, 2, 3, 3, 4, 5});
}

TEST_CASE("Words give tempo and dynamics, and each staff keeps its own mark", "[musicxml]") {
  const Played played = solo({words("Adagio (♩. = 40)") + words("p dolce") + note("C4"),
                              words("see p. 3") + words("q = 30") + note("C4")},
                             {});
  CHECK(played.durations == Near{1, 2});
  CHECK(played.velocities == Near{60, 60});
  CHECK(played.warnings.empty());

  const std::string lower = tag("staff", 2);
  const std::string hands = note("C3", 1, lower) + note("C5", 1, "<chord/>");
  CHECK(solo({direction("<dynamics><ff/></dynamics>") +
                  direction("<dynamics><pp/></dynamics>", lower) + hands,
              direction("<dynamics><p/></dynamics>") + hands})
            .velocities == Near{45, 120, 60, 60});
}

}  // namespace beatsynth::test::xml
