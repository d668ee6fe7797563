// The envelopes of notes, measured by a direct sum.
#include <cmath>

#include "beatsynth/table.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr std::int64_t shaped_cosines = 400;

PhasorTable shaped(std::vector<Note> notes, Shape shape) {
  return build_table({std::move(notes), 10},
                     {.seconds = 10, .cosines_per_note = shaped_cosines, .shape = shape});
}

/// The envelope by a direct sum, in dB relative to a `beat` note of gain 1.
double level_db(const PhasorTable& table, double time_s) {
  std::complex<double> sum;
  for (const Cosine& cosine : table.cosines) {
    sum += cosine.phasor * std::polar(1.0, 2 * pi * table.frequency_hz(cosine) * time_s);
  }
  return 20 * std::log10(std::abs(sum) / shaped_cosines);
}

}  // namespace

TEST_CASE("Shapes keep their documented levels at any pitch and onset", "[table]") {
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

// Each note alone is summed directly, and all together go through the grid.
TEST_CASE("The table of many shaped notes is the sum of each note's own", "[table]") {
  for (const Shape shape : {Shape::smooth, Shape::hold, Shape::pluck}) {
    const TableOptions options{.seconds = 100,
                               .cosines_per_note = 5003,
                               .shape = shape,
                               .timbre = {{{1, 1, 0.5}, {1.05, 0.5, 2}}}};
    Random random(4);
    Score score{.notes = {}, .length_s = 100};
    std::vector<std::complex<double>> sums;
    for (int i = 0; i < 100; ++i) {
      // A4 has a cosine on its exact pitch, where a held note's weight is largest.
      const Note note{i + random.between(0, 0.2), 69, random.between(0.1, 0.6),
                      random.between(0, 1)};
      score.notes.push_back(note);
      const PhasorTable alone = build_table({{note}, 100}, options);
      sums.resize(alone.cosines.size());
      for (std::size_t row = 0; row < sums.size(); ++row) sums[row] += alone.cosines[row].phasor;
    }
    const PhasorTable table = build_table(score, options);
    REQUIRE(table.cosines.size() == sums.size());
    double worst = 0;
    for (std::size_t row = 0; row < sums.size(); ++row)
      worst = std::max(worst,
                       std::abs(table.cosines[row].phasor - sums[row]) / (1 + std::abs(sums[row])));
    // That weight is 5e6, and a series is good to 1e-12; the sum there is about 1000.
    CHECK(worst < 1e-6);
  }
}

TEST_CASE("A sustained note peaks at its gain whatever its length", "[table]") {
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
          "[table]") {
  CHECK(level_db(shaped({{1, 69, 1, 1}, {2, 69, 1, 1}}, Shape::hold), 1.96) < -12);
  const PhasorTable pluck = shaped({{1, 69, 5, 1}}, Shape::pluck);
  CHECK_THAT(level_db(pluck, 2) - level_db(pluck, 3), WithinAbs(12, 0.5));
}

}  // namespace beatsynth::test
