// Who plays the parts of a MusicXML score, against General MIDI's numbers.
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test::xml {

TEST_CASE("A part gets its instrument from its program, its sound or its name", "[musicxml]") {
  const auto named = [](const std::string& name, const std::string& more = "") {
    return Part{{note("C4")}, tag("part-name", name) + more};
  };
  const auto sound = [](const std::string& id) {
    return tag("score-instrument", tag("instrument-sound", id), "id='i'");
  };
  const std::string midi = tag("midi-instrument", tag("midi-program", 57) + tag("pan", -135));
  const Played played(partwise({named("Flute", midi), named("1", sound("strings.cello")),
                                named("Clarinet 2 in B♭"), named("Bass"), named("Alto"),
                                named("Bass"), named("2"), named("", sound("wind.reed.oboe"))}));
  CHECK(played.instruments == Near{57, 43, 72, 33, 53, 53, 1, 69});
  CHECK(played.pans == Near{-0.5, 0, 0, 0, 0, 0, 0, 0});

  const std::string change = tag("sound", tag("midi-instrument", tag("midi-program", 74)));
  CHECK(
      Played(partwise({{{note("C4"), "<sound pizzicato='yes'/>" + note("C4"), change + note("C4")},
                        tag("part-name", "Violin I")}}))
          .instruments == Near{41, 46, 74});
}

TEST_CASE("An unpitched note gets its drum by key, by name or by its place", "[musicxml]") {
  const auto hit = [](const std::string& id, const std::string& place = "") {
    return tag("note",
               tag("unpitched", place) + tag("duration", 1) + "<instrument id='" + id + "'/>");
  };
  const std::string kit =
      tag("score-instrument", "", "id='a'") +
      tag("score-instrument", tag("instrument-name", "Cowbell"), "id='b'") +
      tag("score-instrument", "", "id='c'") +
      tag("midi-instrument", tag("midi-channel", 10) + tag("midi-unpitched", 43), "id='a'");
  const Played played(partwise({{{hit("a") + hit("b") +
                                  hit("c", tag("display-step", "F") + tag("display-octave", 4))},
                                 kit}}),
                      {.transpose = 2});
  CHECK(played.keys == Near{42, 56, 36});
  CHECK(played.instruments == Near{129, 129, 129});
}

TEST_CASE("Names count in other languages, and for kindred instruments", "[musicxml]") {
  std::vector<Part> parts;
  for (const char* name : {"Bass Clarinet", "1st Violins", "Flöte", "Corno II in F", "Cornet"})
    parts.push_back({{note("C4")}, tag("part-name", name)});
  CHECK(Played(partwise(parts)).instruments == Near{72, 41, 74, 61, 57});
}

TEST_CASE("Pitches are drums on the drums' channel or under their clef", "[musicxml]") {
  const std::string channel = tag("midi-instrument", tag("midi-channel", 10));
  const std::string clef = tag("attributes", tag("clef", tag("sign", "percussion")));
  const std::string sung = tag("note", "<unpitched/><duration>1</duration><lyric/>");
  const Played played(partwise({{{note("D2")}, tag("part-name", "Drums") + channel},
                                {{note("D4")}, tag("part-name", "Viola") + channel},
                                {{clef + note("C5")}, tag("part-name", "Bongos")},
                                {{sung}, tag("part-name", "Drumset")},
                                {{sung}, tag("part-name", "Soprano")}}));
  CHECK(played.instruments == Near{129, 42, 129, 129});
  CHECK(played.keys == Near{38, 62, 60, 38});
  CHECK(played.warnings == "s: left out 1 spoken note\n");
}

}  // namespace beatsynth::test::xml
