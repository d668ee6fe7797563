// Articulation, the pedal and swells, against lengths and velocities that are worked out by hand.
#include <array>
#include <cmath>

#include "beatsynth/mixer.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::string articulated(const std::string& sign) {
  return xml::note("C4", 1, xml::notation(sign, "articulations"));
}

std::string pedal_mark(const std::string& type) {
  return xml::direction(xml::tag("pedal", "", "type='" + type + "'"));
}

// The velocity that the part's first note has reached at that time.
double velocity_reached(const Part& part, double time_s) {
  return 127 * std::sqrt(part.notes.front().note.gain * part.loudness.at(time_s));
}

}  // namespace

TEST_CASE("Staccato and its kin shorten a note, and accents make it louder", "[perform]") {
  const Played abc = performed(abc_tune(".A !wedge!A !tenuto!.A !tenuto!A LA !marcato!A A"));
  CHECK(abc.onsets == Near{0, 1, 2, 3, 4, 5, 6});
  CHECK(abc.durations == Near{0.5, 0.33, 0.67, 1, 1, 0.67, 1});
  CHECK(abc.velocities == Near{90, 90, 97.2, 97.2, 108, 108, 90});
  CHECK(abc.warnings.empty());

  std::string notes;
  for (const char* signs : {"<staccato/>", "<staccatissimo/>", "<tenuto/><staccato/>", "<tenuto/>",
                            "<accent/>", "<strong-accent/>", ""})
    notes += articulated(signs);
  const Played same = performed(xml::partwise({{{notes}}}));
  CHECK(same.durations == abc.durations);
  CHECK(same.velocities == abc.velocities);
}

TEST_CASE("A sign holds for its whole chord, and ends only the last of tied notes", "[perform]") {
  CHECK(performed(abc_tune("L.[CEG]")).durations == Near{0.5, 0.5, 0.5});
  const std::string upper = xml::note("E4", 1, "<chord/>");
  CHECK(performed(xml::partwise({{{articulated("<staccato/>") + upper + xml::note("G4")}}}))
            .durations == Near{0.5, 0.5, 1});
  const Played tied = performed(abc_tune("LA2-.A B"));
  CHECK(tied.durations == Near{2.5, 1});
  CHECK(tied.velocities == Near{108, 90});
}

TEST_CASE("A breath takes its time from the note before it", "[perform]") {
  const Played played = performed(abc_tune("!breath!A2 !breath!B/4 c!breath!|d"));
  CHECK(played.onsets == Near{0, 2, 2.25, 3.25});
  CHECK(played.durations == Near{1.75, 0.125, 0.75, 1});
}

TEST_CASE("The pedal holds notes until it is lifted or their key is struck again", "[perform]") {
  CHECK(performed(abc_tune("B !ped!C .E C G !ped-up!A")).durations == Near{1, 2, 3, 2, 1, 1});
  const std::string pair = xml::note("C4") + xml::note("E4");
  CHECK(performed(xml::partwise({{{pedal_mark("start") + pair + pedal_mark("change") + pair +
                                   pedal_mark("stop") + pair}}}))
            .durations == Near{2, 1, 2, 1, 1, 1});
  CHECK(performed(xml::partwise({{{xml::words("Ped.") + pair + xml::words("*") + pair}}}))
            .durations == Near{2, 1, 1, 1});
  // It is the affair of its own part, and one that nothing lifts lasts two bars.
  CHECK(performed(abc_tune("V:1\n!ped!cz3|z4|z4|\nV:2\nCz3|z4|z4|")).durations == Near{8, 1});
}

TEST_CASE("The sostenuto pedal holds only the keys that are down, and a tie may let ring",
          "[perform]") {
  const std::string rest = xml::note("D4") + xml::note("E4") + pedal_mark("stop");
  CHECK(
      performed(xml::partwise({{{pedal_mark("sostenuto") + xml::note("C3") + rest}}})).durations ==
      Near{3, 1, 1});
  const std::string ringing = xml::note("C4", 1, xml::notation("<tied type='let-ring'/>"));
  CHECK(performed(xml::partwise({{{ringing + xml::note("", 3), xml::note("D4", 4)}}})).durations ==
        Near{5, 4});
}

TEST_CASE("A hairpin swells a held note only on an instrument that can", "[perform]") {
  const std::string body = "!p!!<(!A4!<)!|!ff!A4|";
  const Piece violin = performed(abc_tune(body, "%%MIDI program 40\n")).piece;
  const Piece piano = performed(abc_tune(body)).piece;
  const std::array only{1};
  const Piece made_violin = set_parts(piano, only, {.instrument = Instrument{41}});
  const Piece made_piano = set_parts(violin, only, {.instrument = Instrument{1}});
  for (const double time_s : {0.0, 1.0, 2.0, 3.9}) {
    // The swell moves in steps of one velocity.
    CHECK(velocity_reached(violin.parts[0], time_s) == Near{60 + 15 * time_s}.within(0.51));
    CHECK(velocity_reached(made_violin.parts[0], time_s) == Near{60 + 15 * time_s}.within(0.51));
    CHECK(velocity_reached(piano.parts[0], time_s) == Near{60});
    CHECK(velocity_reached(made_piano.parts[0], time_s) == Near{60});
  }
  CHECK(made_piano.parts[0].notes[1].note.gain == Near{piano.parts[0].notes[1].note.gain});
  const Part& part = violin.parts[0];
  CHECK(part.notes[1].note.gain * part.loudness.at(5) == Near{std::pow(120.0 / 127, 2)});
}

TEST_CASE("A swell follows a hairpin's offsets, and does not pile up over repeats", "[perform]") {
  const auto wedge = [](const std::string& type, double offset) {
    return xml::direction(xml::tag("wedge", "", "type='" + type + "'"), xml::tag("offset", offset));
  };
  const std::string measure = wedge("crescendo", 0) + wedge("stop", 2) + wedge("diminuendo", 2) +
                              xml::note("A4", 4) + wedge("stop", 0);
  const Part flute =
      performed(xml::partwise({{{measure}, "<part-name>Flute</part-name>"}})).piece.parts[0];
  CHECK(velocity_reached(flute, 2) == Near{105}.within(0.51));
  CHECK(velocity_reached(flute, 4) == Near{90}.within(0.51));

  const Part again =
      performed(abc_tune("|::::!p!!<(!A4!<)!|!f!A4::::|", "%%MIDI program 73\n")).piece.parts[0];
  for (const Curve::Step& step : again.loudness.steps())
    CHECK(step.value < std::pow(105.0 / 60, 2) + 1e-9);
}

}  // namespace beatsynth::test
