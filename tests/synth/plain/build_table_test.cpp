// build_table against the definition of a note's cluster, one cosine at a time.
#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// Phases reach 1e5 radians, which a double holds to about 1e-11, and up to 40 notes add up.
constexpr double phasor_tolerance = 1e-8;

std::complex<double> phasor_of(const Score& score, const Note& note, double cycles) {
  return std::polar(note.gain, -2 * std::numbers::pi * cycles * note.onset_s / score.length_s);
}

using Rows = std::map<double, std::complex<double>>;

Rows direct_table(const Score& score, const TableOptions& options) {
  const double frames = std::round(options.seconds * options.rate_hz);
  const auto count = static_cast<double>(options.cosines_per_note);
  Rows rows;
  for (const Note& note : score.notes) {
    const double start = hz_of(note.key) * frames / options.rate_hz - count / 2;
    const double first = options.exact_pitch ? start : std::ceil(start - 1e-9);
    for (std::int64_t j = 0; j < options.cosines_per_note; ++j) {
      const double cycles = first + static_cast<double>(j);
      if (cycles > 0 && cycles < frames / 2) rows[cycles] += phasor_of(score, note, cycles);
    }
  }
  return rows;
}

void check_table(const Score& score, const TableOptions& options) {
  const PhasorTable table = build_table(score, options);
  const Rows expected = direct_table(score, options);
  CHECK(table.loops == !options.exact_pitch);
  REQUIRE(table.cosines.size() == expected.size());
  auto actual = table.cosines.begin();
  for (const auto& [cycles, phasor] : expected) {
    // Bins are exact; other frequencies may differ by a few roundings.
    REQUIRE_THAT(actual->cycles, WithinAbs(cycles, options.exact_pitch ? 1e-9 : 0));
    REQUIRE(std::abs(actual->phasor - phasor) < phasor_tolerance);
    ++actual;
  }
}

Score random_score(std::uint64_t seed, int notes) {
  Random random(seed);
  Score score;
  for (int i = 0; i < notes; ++i) {
    const double key = std::floor(random.between(60, 72));
    const double duration_s = random.between(0.1, 1);
    score.notes.push_back({score.length_s, key, duration_s, random.between(0.2, 1)});
    score.length_s += duration_s;
  }
  return score;
}

Score one_note(double key) { return {{{.key = key, .duration_s = 1}}, 1}; }

}  // namespace

TEST_CASE("A looping table is the sum of its notes' clusters", "[table]") {
  const double seconds = GENERATE(3.0, 7.123456);
  const std::int64_t cosines = GENERATE(1, 2, 33, 500);
  const int rate_hz = GENERATE(8000, 44100);
  CAPTURE(seconds, cosines, rate_hz);
  check_table(random_score(1, 40), {seconds, cosines, rate_hz});
}

TEST_CASE("An exact-pitch table centres each cluster on its pitch", "[table]") {
  const std::int64_t cosines = GENERATE(1, 33, 500);
  CAPTURE(cosines);
  check_table(random_score(2, 40),
              {.seconds = 10, .cosines_per_note = cosines, .exact_pitch = true});
}

TEST_CASE("Many notes on wide clusters that overlap are the same sum", "[table]") {
  Score score = random_score(4, 150);
  for (Note& note : score.notes) note.key = note.key < 66 ? 60 : 61;
  check_table(score,
              {.seconds = 40, .cosines_per_note = 9001, .exact_pitch = GENERATE(false, true)});
}

TEST_CASE("Exact pitches whose rows interleave come out in order", "[table]") {
  const std::int64_t cosines = GENERATE(2, 150, 9001);
  CAPTURE(cosines);
  Score score = random_score(5, 24);
  Random random(6);
  for (Note& note : score.notes) note.key = random.between(60, 61);
  check_table(score, {.seconds = 31, .cosines_per_note = cosines, .exact_pitch = true});
}

TEST_CASE("Notes times partials times cosines has no limit, and the progress rises to 1",
          "[table]") {
  // Evenly spaced notes cancel but on the bins that their number divides.
  constexpr int notes = 1 << 19;
  Score score{std::vector<Note>(notes), notes};
  for (int i = 0; i < notes; ++i) score.notes[i].onset_s = i;
  std::vector<double> shares;
  const PhasorTable table = build_table(
      score, {.seconds = 2000, .cosines_per_note = 800'000, .progress = [&](double done) {
                shares.push_back(done);
              }});
  REQUIRE(table.cosines.size() == 800'000);
  CHECK(std::ranges::all_of(table.cosines, [](const Cosine& cosine) {
    return std::abs(cosine.phasor - (std::fmod(cosine.cycles, notes) == 0 ? notes : 0.0)) < 1e-6;
  }));
  CHECK(std::ranges::is_sorted(shares));
  CHECK_THAT(shares.back(), WithinAbs(1, 1e-9));
}

TEST_CASE("Cosines outside the spectrum are left out with a warning", "[table]") {
  // 27.5 Hz and 3951 Hz, with 100 Hz of cluster on each side.
  const Score score = one_note(GENERATE(21, 107));
  const TableOptions options{.seconds = 1, .cosines_per_note = 200, .rate_hz = 8000};
  check_table(score, options);
  std::vector<std::string> warnings;
  build_table(score, options, collect(warnings));
  CHECK_FALSE(warnings.empty());
}

TEST_CASE("A cosine whose phasors cancel keeps its row", "[table]") {
  check_table({{{0, 69, 1}, {1, 69, 1}}, 2}, {.seconds = 1, .cosines_per_note = 10});
}

TEST_CASE("Many notes that cancel on every bin leave silence, not their rounding", "[table]") {
  // Evenly spaced, they cancel but on multiples of their number, and the bins are 4150 to 4649.
  const int notes = GENERATE(1000, 20'000);
  Score score{std::vector<Note>(notes, {.duration_s = 1}), static_cast<double>(notes)};
  for (int i = 0; i < notes; ++i) score.notes[i].onset_s = i;
  const Shape shape = GENERATE(Shape::beat, Shape::smooth, Shape::hold, Shape::pluck);
  const TableOptions options{.seconds = 10, .cosines_per_note = 500, .shape = shape};
  const auto is_silent = [&] {
    return std::ranges::all_of(build_table(score, options).cosines,
                               [](const Cosine& cosine) { return cosine.phasor == 0.0; });
  };
  CAPTURE(notes, shape);
  CHECK(is_silent());
  score.notes[0].gain = 1.001;
  CHECK_FALSE(is_silent());
}

TEST_CASE("A table of one tile reports its progress cluster by cluster", "[table]") {
  Score score = random_score(7, 30'000);
  Random random(8);
  for (Note& note : score.notes) note.key = random.between(69, 69.5);
  std::vector<double> shares;
  build_table(score, {.seconds = 1, .cosines_per_note = 480, .progress = [&](double done) {
                        shares.push_back(done);
                      }});
  REQUIRE(shares.size() > 2);
  CHECK(shares.front() < 0.5);
}

TEST_CASE("Only a pitch error past 10 cents draws a warning", "[table]") {
  // C4 is 261.6 Hz: bins of 20 Hz miss it by 11 cents, and bins of 1 Hz by 2.5.
  std::vector<std::string> warnings;
  build_table(one_note(60), {.seconds = 1, .cosines_per_note = 1}, collect(warnings));
  CHECK(warnings.empty());
  build_table(one_note(60), {.seconds = 0.05, .cosines_per_note = 1}, collect(warnings));
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], mentions("cents"));
}

TEST_CASE("A table has the same bits on any number of threads", "[table]") {
  const Score score = random_score(3, 2000);
  const auto rows_on = [&](int threads) {
    const PhasorTable table =
        build_table(score, {.seconds = 100, .cosines_per_note = 5000, .threads = threads});
    Rows rows;
    for (const Cosine& cosine : table.cosines) rows[cosine.cycles] = cosine.phasor;
    return rows;
  };
  CHECK((rows_on(1) == rows_on(5)));
}

TEST_CASE("A length or a count out of range is an option error", "[table]") {
  for (const double seconds : {0.0, -1.0, 1e9, std::nan("")}) {
    CHECK_THROWS_AS(build_table(one_note(69), {seconds, 10}), OptionError);
  }
  CHECK_THROWS_AS(build_table(one_note(69), {1, 0}), OptionError);
}

TEST_CASE("An empty callback drops the warnings, and an unknown shape is refused", "[table]") {
  const Score low{{Note{0, 21, 1, 1}}, 1};
  TableOptions options{.seconds = 1, .cosines_per_note = 100};
  std::vector<std::string> warnings;
  const std::size_t rows = build_table(low, options, collect(warnings)).cosines.size();
  CHECK(warnings.size() == 2);
  CHECK(build_table(low, options, Warn{}).cosines.size() == rows);
  options.shape = Shape{4};
  CHECK_THROWS_AS(build_table(low, options), OptionError);
}

}  // namespace beatsynth::test
