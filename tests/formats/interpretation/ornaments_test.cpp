// Grace notes and ornaments, against figures that are worked out by hand. A quick note is 65 ms.
#include <array>
#include <random>
#include <set>

#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::string grace_note(std::string_view pitch, const std::string& type,
                       const std::string& attributes = "", const std::string& more = "") {
  const std::string step = xml::tag("step", std::string(1, pitch[0]));
  return xml::tag("note", xml::tag("grace", "", attributes) +
                              xml::tag("pitch", step + xml::tag("octave", pitch[1] - '0')) +
                              xml::tag("type", type) + more);
}

std::string adorned(std::string_view pitch, const std::string& signs, double length = 2) {
  return xml::note(pitch, length, xml::notation(signs, "ornaments"));
}

Played performed_measure(const std::string& music) { return performed(xml::partwise({{{music}}})); }

std::set<double> keys_in(const Played& played) { return {played.keys.begin(), played.keys.end()}; }

}  // namespace

TEST_CASE("Short grace notes come on the beat, in the time of their main note", "[perform]") {
  const Played played = performed(abc_tune("C {dB}c {/g}[CE] {abag}c/4 D"));
  CHECK(played.letters == "CDBCGCEABAGCD");
  CHECK(played.onsets ==
        Near{0, 1, 1.065, 1.13, 2, 2.065, 2.065, 3, 3.03125, 3.0625, 3.09375, 3.125, 3.25});
  CHECK(performed(abc_tune("{^f}g f")).keys == Near{78, 79, 78});
  CHECK(performed(abc_tune("A/{g}B/", "R:hornpipe\n")).onsets == Near{0, 2.0 / 3, 2.0 / 3 + 0.065});
  CHECK(performed(abc_tune("A{g}>B")).onsets == Near{0, 1.5, 1.565});
  CHECK(performed_measure(grace_note("D4", "eighth", "slash='yes'") + xml::note("C4", 2)).onsets ==
        Near{0, 0.065});
}

TEST_CASE("A long grace note takes half of its main note, or two thirds of a dotted one",
          "[perform]") {
  CHECK(performed_measure(grace_note("D4", "eighth") + xml::note("C4", 2)).durations == Near{1, 1});
  CHECK(performed_measure(grace_note("D4", "quarter") + xml::note("C4", 3)).durations ==
        Near{2, 1});
  CHECK(performed_measure(grace_note("D4", "16th") + xml::note("C4", 2)).onsets == Near{0, 0.25});
  CHECK(performed(abc_tune("{d2}c2")).durations == Near{1, 1});
  CHECK(performed_measure(grace_note("D4", "eighth", "steal-time-following='10'") +
                          xml::note("C4", 2))
            .onsets == Near{0, 0.2});
}

TEST_CASE("Grace notes that end a note come before the beat", "[perform]") {
  const Played after = performed(abc_tune("A{Bc}|d"));
  CHECK(after.onsets == Near{0, 0.87, 0.935, 1});
  CHECK(after.durations == Near{0.87, 0.065, 0.065, 1});
  CHECK(performed(abc_tune("TA {GA}B")).onsets.back() == 1);
  CHECK(performed_measure(xml::note("C4", 2) +
                          grace_note("D4", "16th", "steal-time-previous='25'") + xml::note("E4"))
            .onsets == Near{0, 1.5, 2});
}

TEST_CASE("A grace note delays only its own line, and one that is tied strikes once", "[perform]") {
  const std::string upper = grace_note("D5", "eighth", "slash='yes'", "<voice>1</voice>") +
                            xml::note("C5", 1, "<voice>1</voice>");
  const std::string lower =
      xml::tag("backup", xml::tag("duration", 1)) + xml::note("C4", 1, "<voice>2</voice>");
  CHECK(performed_measure(upper + lower).onsets == Near{0, 0, 0.065});
  const Played rolled = performed(abc_tune("{C-E-}[CEG]"));
  CHECK(rolled.letters == "CEG");
  CHECK(rolled.onsets == Near{0, 0.065, 0.13});
}

TEST_CASE("Mordents, turns and rolls have their figures", "[perform]") {
  CHECK(performed(abc_tune("MD PD")).letters == "DCDDED");
  CHECK(performed(abc_tune("!turn!D !invertedturn!D")).letters == "EDCDCDED");
  CHECK(performed(abc_tune("MD E")).onsets == Near{0, 0.065, 0.13, 1});
  CHECK(performed(abc_tune("!turn!D/8 E")).onsets == Near{0, 0.03125, 0.0625, 0.09375, 0.125});
  CHECK(performed_measure(adorned("D4", "<mordent long='yes'/>")).letters == "DCDCD");
  CHECK(performed_measure(adorned("E4", "<schleifer/>")).keys == Near{60, 62, 64});
  CHECK(performed_measure(adorned("D4", "<delayed-turn/>")).onsets ==
        Near{0, 1.68, 1.76, 1.84, 1.92});

  const Played long_roll = performed(abc_tune("~A3/2"));
  CHECK(long_roll.letters == "ABAGA");
  CHECK(long_roll.onsets == Near{0, 0.5, 0.565, 1, 1.065});
  CHECK(performed(abc_tune("~A")).letters == "BAGA");
  CHECK(performed(abc_tune("~A/")).letters == "BA");
}

TEST_CASE("A trill fills its note through ties and wavy lines, and ends on it", "[perform]") {
  const Played trill = performed(abc_tune("TA-A B"));
  REQUIRE(trill.keys.size() == 26);
  for (std::size_t i = 0; i < 25; ++i) {
    CHECK(trill.keys[i] == (i % 2 == 0 ? 69 : 71));
    CHECK(trill.onsets[i] == Near{0.08 * static_cast<double>(i)});
  }
  CHECK(performed(abc_tune("A-TA")).onsets[1] == Near{1 + 1.0 / 13});
  CHECK(performed_measure(adorned("C4", "<trill-mark start-note='upper'/>")).letters.front() ==
        'D');
  const Played line =
      performed_measure(adorned("C4", "<trill-mark/><wavy-line type='start'/>") + xml::note("E4") +
                        adorned("G4", "<wavy-line type='stop'/>") + xml::note("B4"));
  CHECK(keys_in(line) == std::set<double>{60, 62, 64, 65, 67, 69, 71});
  CHECK(keys_in(performed(abc_tune("!trill(!C E !trill)!G B"))) == keys_in(line));
  CHECK(keys_in(performed(abc_tune("T[CG]"))) == std::set<double>{60, 67, 69});
}

TEST_CASE("An ornament's neighbours follow the key, the bar and its own accidentals", "[perform]") {
  CHECK(performed(abc_tune("K:D\nPE MD")).keys == Near{64, 66, 64, 62, 61, 62});
  CHECK(performed(abc_tune("_B PA|PA")).keys == Near{70, 69, 70, 69, 69, 71, 69});
  CHECK(performed(abc_tune("\"^b\"\"_#\"!turn!A")).keys == Near{70, 69, 68, 69});
  CHECK(performed(abc_tune("M^G")).keys == Near{68, 66, 68});
  CHECK(performed(abc_tune("K:D exp _e ^f\nPE")).keys == Near{63, 66, 63});
  CHECK(performed(abc_tune("K:C transpose=3\nPE")).keys == Near{67, 68, 67});

  const std::string flats = xml::tag("attributes", xml::tag("key", xml::tag("fifths", -2)));
  CHECK(performed_measure(flats + adorned("D4", "<inverted-mordent/>")).keys == Near{62, 63, 62});
  CHECK(performed_measure(xml::note("F4", 1, "", 1) + adorned("G4", "<mordent/>")).keys ==
        Near{66, 67, 66, 67});
  const std::string back = xml::tag("backup", xml::tag("duration", 3));
  CHECK(performed_measure(xml::note("", 1) + adorned("G4", "<mordent/>") + back +
                          xml::note("F4", 1, "", 1))
            .keys == Near{66, 67, 66, 67});
  const auto mark = [](const std::string& name, const std::string& placement) {
    return xml::tag("accidental-mark", name, "placement='" + placement + "'");
  };
  CHECK(performed_measure(flats + adorned("D4", "<turn/>" + mark("sharp", "below"))).keys ==
        Near{63, 62, 61, 62});
  CHECK(performed_measure(flats + adorned("D4", "<inverted-mordent/>" + mark("natural", "above")))
            .keys == Near{62, 64, 62});
}

TEST_CASE("A tremolo repeats one note or alternates two", "[perform]") {
  CHECK(performed(abc_tune("!/!A !/!A/")).onsets == Near{0, 0.5, 1, 1.25});
  CHECK(performed(abc_tune("(3!/!ABC")).onsets == Near{0, 1.0 / 3, 2.0 / 3, 4.0 / 3});
  const Played pair = performed(abc_tune("C !trem1!G A"));
  CHECK(pair.letters == "CGCGA");
  CHECK(pair.onsets == Near{0, 0.5, 1, 1.5, 2});

  const auto shaken = [](std::string_view pitch, const std::string& type) {
    return xml::note(
        pitch, 1,
        "<type>half</type>" +
            xml::notation(xml::tag("tremolo", "2", "type='" + type + "'"), "ornaments"));
  };
  CHECK(performed_measure(shaken("C4", "start") + shaken("G4", "stop")).letters == "CGCGCGCG");
  // 32nds at 240 would last 31 ms.
  CHECK(performed(abc_tune("!///!A"), 240).keys.size() == 4);
  CHECK(performed(abc_tune("H!//!A")).durations ==
        Near{0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25});
}

TEST_CASE("The notes of a long figure follow a hairpin", "[perform]") {
  CHECK(performed(abc_tune("!p!!<(!!/!A2!<)!!ff!B")).velocities ==
        Near{60, 75, 90, 105, 120}.within(0.51));
}

TEST_CASE("An arpeggio spreads its chord, and all notes end together", "[perform]") {
  const Played up = performed(abc_tune("!arpeggio![GCE] c"));
  CHECK(up.letters == "CEGC");
  CHECK(up.durations == Near{1, 0.935, 0.87, 1});
  const std::string falling = xml::notation("<arpeggiate direction='down'/>");
  CHECK(performed_measure(xml::note("C4", 1, falling) + xml::note("E4", 1, "<chord/>" + falling))
            .letters == "EC");
}

TEST_CASE("A glissando runs through the half steps, and a slide glides where it can", "[perform]") {
  const Played run = performed(abc_tune("!~(!C !~)!E"));
  CHECK(run.keys == Near{60, 61, 62, 63, 64});
  CHECK(run.onsets == Near{0, 0.25, 0.5, 0.75, 1});
  CHECK(performed(abc_tune("!~(!C-C !~)!D")).onsets == Near{0, 1.5, 2});

  const std::string slide = xml::note("G4", 1, xml::notation("<slide type='start'/>")) +
                            xml::note("E4", 1, xml::notation("<slide type='stop'/>"));
  CHECK(performed_measure(slide).keys == Near{67, 66, 65, 64});
  const Played bowed = performed(xml::partwise({{{slide}, "<part-name>Violin</part-name>"}}));
  CHECK(bowed.keys == Near{67, 64});
  const Curve& glide = bowed.piece.parts[0].notes[0].glide;
  CHECK(std::vector{glide.at(0.4), glide.at(0.75), glide.at(1)} == Near{0, -1.5, -3}.within(0.03));

  CHECK(performed(abc_tune("JA")).keys == Near{68, 69});
  const Curve scoop =
      performed(abc_tune("JA", "%%MIDI program 40\n")).piece.parts[0].notes[0].glide;
  CHECK(std::vector{scoop.at(0), scoop.at(0.1)} == Near{-1, 0});
}

TEST_CASE("No ornament moves the beat or overlaps the next note", "[perform]") {
  constexpr std::array<std::string_view, 14> signs{
      "", "T", "M", "P", "~", "!turn!", "J", ".", "L", "!/!", "{g}", "{gfe}", "{d2}", "!breath!"};
  constexpr std::array<std::string_view, 5> lengths{"/4", "/", "", "3/2", "4"};
  std::mt19937 random(31);
  for (int trial = 0; trial < 200; ++trial) {
    std::string body;
    for (int note = 0; note < 6; ++note) {
      body.append(signs[random() % signs.size()]).append(signs[random() % signs.size()]);
      body.append(1, "CDEFGAB"[random() % 7]).append(lengths[random() % lengths.size()]);
    }
    INFO(body);
    const double bpm = 30 + static_cast<double>(random() % 240);
    const Played written(abc_tune(body + " c''"), {.tempo_bpm = bpm});
    const Played played = performed(abc_tune(body + " c''"), bpm);
    REQUIRE(played.keys.size() >= written.keys.size());
    CHECK(played.onsets.back() == Near{written.onsets.back()});
    CHECK(played.length_s == Near{written.length_s});
    for (std::size_t i = 1; i < played.onsets.size(); ++i)
      CHECK(played.onsets[i - 1] + played.durations[i - 1] <= played.onsets[i] + 1e-9);
  }
}

TEST_CASE("A figure past the limit of notes is refused", "[perform]") {
  CHECK_THAT(performed(abc_tune("TA9000000"), 0.01).error, mentions("limit of 2000000"));
  CHECK_THAT(performed(abc_tune("!///!A9000000")).error, mentions("limit of 2000000"));
}

}  // namespace beatsynth::test
