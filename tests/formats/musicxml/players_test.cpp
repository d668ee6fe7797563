// Who plays the parts of a MusicXML score, against General MIDI's numbers.
#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "formats/sheet/sound_list.hpp"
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

TEST_CASE("A note with several instruments is played by each", "[musicxml]") {
  std::string list;
  std::string all;
  for (const auto& [id, name] : {std::pair{"a", "Flute 1"}, {"b", "Oboe"}, {"c", "Flute 2"}}) {
    list += tag("score-instrument", tag("instrument-name", name), formatted("id='{}'", id));
    all += formatted("<instrument id='{}'/>", id);
  }
  const Played played(partwise({{{note("C4", 1, all + "<tie type='start'/>") +
                                  note("C4", 1, "<instrument id='a'/><tie type='stop'/>")},
                                 list}}));
  CHECK(played.instruments == Near{69, 74});
  CHECK(played.durations == Near{1, 2});
}

TEST_CASE("A sound's id finds its nearest instrument, or its family's", "[musicxml]") {
  for (const auto& [id, program] : {std::pair{"pluck.ukulele.tenor", 25},
                                    {"strings.group", 49},
                                    {"brass.trumpet.piccolo", 57},
                                    {"wind.flutes.flute.piccolo", 73},
                                    {"wind.reed.saxophone.bass", 68},
                                    {"voice.bass", 53},
                                    {"wind.reed.contrabass", 71},
                                    {"pluck.guitar.baritone", 25},
                                    {"brass.horn", 61},
                                    {"wind.reed.new.tenor", 69},
                                    {"strings.new", 41},
                                    {"woodwind.flute", 74},
                                    {"new.alto", 1},
                                    {"wind.reed.new.bass", 69},
                                    {"drum.timpani", 48},
                                    {"wood.temple-block", 116}}) {
    CAPTURE(id);
    const std::string sound = tag("score-instrument", tag("instrument-sound", id), "id='i'");
    CHECK(Played(partwise({{{note("C4")}, sound}})).instruments.at(0) == program);
  }
}

TEST_CASE("An unpitched sound finds its drum", "[musicxml]") {
  const auto key = [](const std::string& id, const std::string& name = "") {
    const std::string sound = tag("instrument-name", name) + tag("instrument-sound", id);
    return Played(partwise({{{tag("note", "<unpitched/><duration>1</duration>")},
                             tag("score-instrument", sound, "id='i'")}}))
        .keys.at(0);
  };
  CHECK(std::vector{key("drum.bass-drum"), key("metal.cymbal.ride"), key("wood.claves"),
                    key("rattle.maraca"), key("effect.hand-clap"), key("drum.snare"),
                    key("metal.hi-hat", "Open Hi-Hat"),
                    key("", "Djembe")} == Near{36, 51, 75, 70, 39, 38, 46, 63});
}

TEST_CASE("Every row of the sounds names instruments and drums that exist", "[musicxml]") {
  for (const sheet::SoundRow& row : sheet::sound_rows) {
    if (!row.instrument.empty())
      CHECK(instrument_name(parse_instrument(row.instrument)) == row.instrument);
    if (!row.drum.empty()) CHECK(drum_name(parse_drum(row.drum)) == row.drum);
  }
}

TEST_CASE("A size or a loose word in a name is no instrument", "[musicxml]") {
  std::vector<Part> parts;
  for (const char* name : {"Ukulele Tenor", "Trombone (bass)", "Violino piccolo", "Flauto piccolo",
                           "Sassofono tenore", "Dulzaina alto", "Foo Tenor", "String section",
                           "Lead sheet", "Music", "Jazz Bass", "Clar. 1"})
    parts.push_back({{note("C4")}, tag("part-name", name)});
  CHECK(Played(partwise(parts)).instruments == Near{25, 58, 41, 73, 67, 112, 1, 49, 1, 1, 33, 72});
}

}  // namespace beatsynth::test::xml
