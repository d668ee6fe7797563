// The number of cosines that `auto` stands for.
#include "synth/plain/choose_cosines.hpp"
#include "beatsynth/table.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("One grace note does not throw the choice of cosines", "[table]") {
  Score score{{}, 16};
  for (int i = 0; i < 16; ++i) score.notes.push_back({1.0 * i, 60.0 + i % 2, 1, 1});
  const std::int64_t plain = choose_cosines(score, {.seconds = 16});
  CHECK(static_cast<double>(plain) / 16 < 277.18 - 261.63);  // From C4 to C#4.
  score.notes.push_back({3.95, 60, 0.05, 1});
  CHECK(choose_cosines(score, {.seconds = 16}) == plain);
}

TEST_CASE("The most cosines that fit a number of rows nearly fill them", "[table]") {
  Random random(GENERATE(1, 2, 3));
  Score score{{}, 10};
  for (int i = 0; i < 20; ++i)
    score.notes.push_back({random.between(0, 10), random.between(40, 100)});
  const Piece piece = plain_piece(score.notes, score.length_s);
  SynthesisOptions options{
      .seconds = 10, .timbre = parse_timbre("organ"), .exact_pitch = GENERATE(false, true)};
  options.cosines_per_note = affordable_cosines(loop_notes(piece), options, 100'000, 30'000);
  const std::size_t rows = synthesize(piece, options).size();
  CHECK(rows <= 30'000);
  CHECK(rows > 30'000 - 3 * 120);  // Two spare bins for each cluster, and one more cosine.
}

TEST_CASE("The automatic count stays within the limit on a table", "[table]") {
  // Quick repeats ask for 50 Hz, which over 50 hours are 9 million cosines for each of 8 pitches.
  Score score{{}, 180'000};
  for (int i = 0; i < 800; ++i) score.notes.push_back({0.005 * i, 60.0 + 6 * (i % 8)});
  CHECK(choose_cosines(score, {.seconds = 180'000}) == 50'000'000 / 8 - 2);
}

TEST_CASE("The automatic count keeps the attack of a slow note under 0.2 s", "[table]") {
  const Shape shape = GENERATE(Shape::pluck, Shape::hold);
  const double key = GENERATE(24, 69);
  const Table table = synthesize({{{.notes = {{{1, key, 9}}}}}, 10}, {.shape = shape});
  const auto level_at = [&](double time_s) {
    std::complex<double> sum;
    for (std::size_t row = 0; row < table.size(); ++row)
      sum += table.channels[0][row] * std::polar(1.0, 2 * M_PI * table.frequency_hz(row) * time_s);
    return std::abs(sum);
  };
  double peak = 0;
  for (int step = 0; step < 200; ++step) peak = std::max(peak, level_at(1 + step / 100.0));
  CHECK(level_at(0.8) < 0.1 * peak);
  CHECK(level_at(1.2) > 0.9 * peak);
  CHECK((level_at(1.21) < level_at(1.2)) == (shape == Shape::pluck));
}

}  // namespace beatsynth::test
