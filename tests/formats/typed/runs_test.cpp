// Runs of notes, their signs, and the settings of a voice. At first a sixteenth lasts 0.125 s.
#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/near.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

double gain_of_velocity(double velocity) { return velocity * velocity / (127 * 127); }

}  // namespace

TEST_CASE("A run reads like the rows that spell it out", "[runs]") {
  const auto [run, rows] = GENERATE(table<std::string, std::string>({
      {"C4:4 E4\nG4:8", "C4 4\nE4 4\nG4 8"},
      {"C4:4. D4:4.. E4:4/3 F4", "C4 6\nD4 7\nE4 4/3\nF4 4/3"},
      {"r:4 [C4 E4]:8 rest (G4 B4)", "r 4\n[C4 E4] 8\nr 8\n[G4 B4] 8"},
      {"-9:4 440Hz:2 0.5:250ms", "-9 4\n440 Hz 2\n0.5 250 ms"},
      {"C4:16 | D4 | E4 |\nF4 | G4\nA4", "C4 16\nD4 16\nE4 16\nF4 16\nG4 16\nA4 16"},
      {"C4 8 0.5 | E4 F4:2 | G4 1", "C4 8 0.5\nE4 8\nF4 2\nG4 1"},
      {"C4:4,\tE4; G4 # all\r\n\"A4:2 B4\"", "C4 4\nE4 4\nG4 4\nA4 2\nB4 2"},
      {"tempo 60 1\nC4:1 D4:1/2", "tempo 60\nC4 4\nD4 2"},
      {"C4:4~ | C4:2~ C4 D4'", "C4 8\nD4 1\nr 1"},
      {"C4:4~\nC4 2 0.5", "C4 6"},
      {"C4:4!", "C4 4 1.5625"},
      {"transpose -12\nC4:4\ntranspose 0.5\nC4", "C3 4\n-8.5 4"},
      {"gain -20 dB\nvoice\nC4:4\ngain 50%\nD4\nvoice\nr:8 E4", "C4 4 0.1\nD4 4 0.5\nE4 8 0.1"},
      {"instrument drums\ntranspose 5\nkick:4 [snare open hat]:2 42:1",
       "instrument drums\n36 4\n[38 46] 2\n42 1"},
  }));
  CAPTURE(run);
  const Reading short_form(run);
  const Reading long_form(rows);
  CHECK(short_form.warnings.empty());
  // The two differ at most in the order of a few sums.
  CHECK_THAT(short_form.notes, Catch::Matchers::Approx(long_form.notes).margin(1e-12));
  CHECK_THAT(short_form.gains, Catch::Matchers::Approx(long_form.gains).margin(1e-12));
}

TEST_CASE("A tie between chords joins the pitches that both have", "[runs]") {
  CHECK(Reading("[C4 E4]:4~ [C4 F4]").notes == Near{0, 60, 1, 0, 64, 0.5, 0.5, 65, 0.5});
}

TEST_CASE("Dynamics have the velocities of sheet music, and start at mf", "[runs]") {
  const auto gains_of = [](const std::string& text) {
    return Reading(format_notes(read_piece({"s", text}))).gains;
  };
  CHECK(gains_of("C4:4 pp D4 sfz E4 F4 cresc G4 A4 B4 ff C5") ==
        gains_of("X:1\nL:1/4\nK:C\nC !pp!D !sfz!E F !<(!G A B !<)!!ff!c"));
  CHECK(Reading("C4:4 f D4").gains == Near{gain_of_velocity(90), gain_of_velocity(105)});
  CHECK(Reading("voice\np C4:4\nvoice\nr:4 E4").gains == Near{gain_of_velocity(60), 1});
  CHECK(Reading("p\nvoice\nff C4:4\nvoice\nr:4 E4").gains ==
        Near{gain_of_velocity(120), gain_of_velocity(60)});
}

TEST_CASE("Swing moves the second eighth, counted from the bar line", "[runs]") {
  // At this tempo a quarter lasts 1 s.
  const auto onsets_of = [](const std::string& text) {
    std::vector<double> onsets;
    for (const Note& note : score_of(read_piece({"s", "tempo 60\n" + text})).notes)
      onsets.push_back(note.onset_s);
    return onsets;
  };
  CHECK(Reading("tempo 60\nswing 75%\nC4:2 D4").notes == Near{0, 60, 0.75, 0.75, 62, 0.25});
  CHECK(onsets_of("swing 3/4\nC4:1 C4 C4 C4") == Near{0, 0.375, 0.75, 0.875});
  CHECK(onsets_of("swing 3/4\nC4:2/3 C4 C4 C4 r:4/3") == Near{0, 1.0 / 6, 2.0 / 6, 0.5});
  CHECK(Reading("tempo 60\nswing 3/4\nC4:2 D4:2/3 r r").notes ==
        Near{0, 60, 0.5, 0.5, 62, 1.0 / 6});
  CHECK(onsets_of("swing 3/4\nr:1.333 r r C4:2 C4") == Near{1, 1.75}.within(0.001));
  CHECK(onsets_of("swing 3/4\nC4:2 C4\nswing 1/2\nC4 C4") == Near{0, 0.75, 1, 1.5});
  CHECK(onsets_of("meter 1/4\nswing 3/4\nC4:2 | C4 C4 |") == Near{0, 0.5, 1.25});
  CHECK(onsets_of("meter 3/8\nswing 3/4\nC4:2 C4 C4 C4 C4 C4") == Near{0, 0.75, 1, 1.5, 2.25, 2.5});
}

TEST_CASE("A slide goes evenly to the next note, and is listed at its own pitch", "[runs]") {
  const Piece piece = read_piece({"s", "instrument oboe\n[A4 C4]:4~ [A4 C4]:8> [C5 B3]:4"});
  const std::vector<PlayedNote>& notes = piece.parts.at(0).notes;
  REQUIRE(notes.size() == 4);
  for (const double time_s : {0.0, 0.5, 0.75, 1.0, 1.4, 1.5, 9.0}) {
    const double share = std::clamp(time_s - 0.5, 0.0, 1.0);
    // A step of the stair is about a cent high.
    CHECK_THAT(notes[0].glide.at(time_s), WithinAbs(3 * share, 0.01));
    CHECK_THAT(notes[1].glide.at(time_s), WithinAbs(-share, 0.01));
  }
  CHECK(score_of(piece).notes[0].key == 69);
}

TEST_CASE("A slide ends on the retuned pitch of its goal", "[runs]") {
  const std::string quarter_tones = "quarter tones\n1\n50.0\n";
  const Piece piece = read_piece({"s", "C4:4> E4"}, {.tuning = Input("t", quarter_tones)});
  CHECK_THAT(piece.parts[0].notes[0].glide.at(0.5), WithinAbs(2, 1e-9));
}

TEST_CASE("A voice's vibrato and room hold from their line on, within one part", "[runs]") {
  const Piece piece = read_piece({"s", "instrument oboe\nC4:4\nvibrato 30\nroom 0.5\nD4"});
  REQUIRE(piece.parts.size() == 2);
  CHECK(std::vector{piece.parts[0].vibrato.at(0), piece.parts[0].room, piece.parts[1].vibrato.at(1),
                    piece.parts[1].room} == Near{0, 1, 0.3, 0.5});
  CHECK(piece.parts[0].number == piece.parts[1].number);
}

TEST_CASE("A mistake in a run or a setting names its line and its column", "[runs]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"C4:4 H4 G4", "s:1:6: \"H4\" is not a pitch"},
      {"H4:4 E4 G4", "s:1:1: \"H4\" is not a pitch"},
      {"C4 E4 G4", "s:1:1: \"C4\" has no length"},
      {"C4:4\nvoice\n  E4", "s:3:3: \"E4\" has no length"},
      {"C4 4\nE4", "s:2:1: \"E4\" is not a pitch, a length"},
      {"C4:4 | D4:x", "s:1:11: \"x\" is not a length"},
      {"C4:4~C4 D4", "s:1:4: \"4~C4\" is not a length"},
      {"C4:4 D", "s:1:6: \"D\" is not a pitch; a name has its octave"},
      {"meter 6/7\nC4:4", "s:1:7: \"6/7\" is not a metre"},
      {"C4:4E4", "s:1:4: \"4E4\" is not a length"},
      {"C4:½ D4:0", "s:1:9: a run's lengths are above 0"},
      {"C4:4 E4 4", "s:1:9: \"4\" stands alone"},
      {"C4:4 > D4", "s:1:6: \">\" stands alone"},
      {"C4:4~> D4", "s:1:6: a note takes only one of"},
      {"C4:4 r~", "s:1:6: a rest takes no"},
      {"instrument drums\nkick:4> snare", "s:2:1: a drum cannot slide"},
      {"transpose 240\nC5:4", "s:2:1: transposed, \"C5\" is past the limit"},
      {"swing 3\nC4:4", "s:1:7: \"3\" is not a share"},
      {"C4:4\ngain -6", "s:2:6: \"-6\" is not a gain"},
      {"meter 3-4\nC4:4", "s:1:7: \"3-4\" is not a metre"},
      {"C4:4\nswnig 2/3", "s:2:1: \"swnig\" is not a note or a direction (perhaps swing)"},
  }));
  CHECK_THROWS_WITH(Reading(text), StartsWith(message));
}

TEST_CASE("A tie or a slide that leads nowhere gets a warning", "[runs]") {
  CHECK_THAT(Reading("C4:4 D4~ E4").warnings, StartsWith("s:1:6: this leads nowhere"));
  CHECK_THAT(Reading("C4:4> r D4").warnings, StartsWith("s:1:1: this leads nowhere"));
  CHECK_THAT(Reading("C4:4 D4~").warnings, StartsWith("s:1:6: this leads nowhere"));
  CHECK(Reading("|: C4:4 D4~ :| D4").warnings.empty());
}

TEST_CASE("A title that starts with a keyword or looks like music stays a title", "[runs]") {
  const std::string title =
      GENERATE("Swing Low", "swing low", "Swing 42", "Loop", "Loop for the harbour", "Play time",
               "Room with a view", "Pattern One", "End", "Vibrato 2", "Transpose 12", "Opus XX",
               "To be continued ...", "101 - Intro", "12:30 at night", "A4: a study", "Crescendo");
  CAPTURE(title);
  const Reading reading(title + "\nC4 4\nE4 4\n");
  CHECK(reading.notes == Near{0, 60, 0.5, 0.5, 64, 0.5});
  CHECK(reading.gains == Near{1, 1});
  CHECK_THAT(reading.warnings, StartsWith("s:1: skipped"));
  CHECK(Reading("Swing Low\nTranspose 12\nC4:4").notes == Near{0, 72, 0.5});
}

}  // namespace beatsynth::test
