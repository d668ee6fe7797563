// Chords, voices, note lists, timbres and shapes, against worked examples and closed forms.
#include <cmath>
#include <numbers>

#include "beatsynth/table.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr double pi = std::numbers::pi;

std::string notes_of(const std::string& score, const std::string& options = "") {
  const TempFolder folder;
  folder.write("s", score);
  const Outcome outcome = run(folder, "beatsynth notes s " + options);
  return outcome.status == 0 ? outcome.out.substr(outcome.out.find('\n') + 1) : outcome.err;
}

constexpr std::int64_t cosines = 400;

PhasorTable shaped(std::vector<Note> notes, Shape shape) {
  return build_table({std::move(notes), 10},
                     {.seconds = 10, .cosines_per_note = cosines, .shape = shape});
}

/// The envelope by a direct sum, in dB relative to a `beat` note of gain 1.
double level_db(const PhasorTable& table, double time_s) {
  std::complex<double> sum;
  for (const Cosine& cosine : table.cosines) {
    sum += cosine.phasor * std::polar(1.0, 2 * pi * table.frequency_hz(cosine) * time_s);
  }
  return 20 * std::log10(std::abs(sum) / cosines);
}

}  // namespace

TEST_CASE("Voices start together and share a tempo change", "[music]") {
  CHECK(notes_of("tempo 60 1\n[C4, E4] 1 0.5\ntempo 120\nG4 2\nvoice bass\nC3 3\n") ==
        "0,60,1,0.5\n0,64,1,0.5\n0,48,2,1\n1,67,1,1\n");
  CHECK(notes_of("A4 4\n", "--transpose -12.5") == "0,56.5,0.5,1\n");
  CHECK_THAT(notes_of("[C4 H4] 1\n"), mentions("s:1"));
  CHECK_THAT(notes_of("tempo 0\nC4 1\n"), mentions("s:1"));
}

TEST_CASE("A note list reads back after a spreadsheet has rearranged it", "[music]") {
  CHECK(notes_of("Key;Gain;Onset_s;Duration_s\r\n62;1;1,5;0,5\r\n60;0,25;0;1\r\n") ==
        "0,60,1,0.25\n1.5,62,0.5,1\n");
}

TEST_CASE("The square timbre is a square wave", "[music]") {
  double sum = 0;
  for (const Partial& partial : parse_timbre("square").partials) {
    sum += partial.amplitude * std::cos(partial.ratio * pi / 2 + partial.phase_rad);
  }
  // Leibniz's series, within its first omitted term.
  CHECK_THAT(sum, WithinAbs(pi / 4, 1.0 / 33));
  CHECK_THROWS_AS(parse_timbre("1,2:1"), OptionError);
  CHECK_THROWS_AS(parse_timbre("0,0"), OptionError);
}

TEST_CASE("Shapes keep their documented levels at any pitch and onset", "[music]") {
  Random random(3);
  for (int trial = 0; trial < 10; ++trial) {
    const Note note{random.between(0, 10), random.between(45, 90), random.between(0.5, 5), 1};
    const PhasorTable smooth = shaped({note}, Shape::smooth);
    const PhasorTable hold = shaped({note}, Shape::hold);
    const double edge_s = 0.1;
    for (int probe = 0; probe < 40; ++probe) {
      CHECK(level_db(smooth, note.onset_s + random.between(edge_s, 10 - edge_s)) <
            level_db(smooth, note.onset_s) - 55);
      CHECK(std::abs(level_db(
                hold, note.onset_s + random.between(edge_s, note.duration_s - edge_s))) < 1);
      CHECK(level_db(hold, note.onset_s + random.between(note.duration_s + edge_s, 10 - edge_s)) <
            -50);
    }
  }
}

TEST_CASE("A sustained note peaks at its gain whatever its length", "[music]") {
  for (const Shape shape : {Shape::hold, Shape::pluck}) {
    for (const double duration_s : {0.0, 0.02, 0.06, 0.15, 3.0}) {
      const PhasorTable table = shaped({{2, 69, duration_s, 1}}, shape);
      double peak_db = -100;
      for (int ms = 0; ms < 200; ms += 2)
        peak_db = std::max(peak_db, level_db(table, 2 + ms / 1e3));
      CHECK(std::abs(peak_db) < 1);  // About the smallest audible step.
    }
  }
}

TEST_CASE("Repeated held notes dip between them, and a plucked A4 loses 12 dB a second",
          "[music]") {
  CHECK(level_db(shaped({{1, 69, 1, 1}, {2, 69, 1, 1}}, Shape::hold), 1.96) < -12);
  const PhasorTable pluck = shaped({{1, 69, 5, 1}}, Shape::pluck);
  CHECK_THAT(level_db(pluck, 2) - level_db(pluck, 3), WithinAbs(12, 0.5));
}

TEST_CASE("One grace note does not throw the choice of cosines", "[music]") {
  Score score{{}, 16};
  for (int i = 0; i < 16; ++i) score.notes.push_back({1.0 * i, 60.0 + i % 2, 1, 1});
  const std::int64_t plain = choose_cosines(score, {.seconds = 16});
  CHECK(static_cast<double>(plain) / 16 < 277.18 - 261.63);  // From C4 to C#4.
  score.notes.push_back({3.95, 60, 0.05, 1});
  CHECK(choose_cosines(score, {.seconds = 16}) == plain);
}

}  // namespace beatsynth::test
