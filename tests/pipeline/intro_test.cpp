// A piece with an intro, against the same music written out and played once.
#include <algorithm>
#include <cmath>

#include "beatsynth/synthesis.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int intro_rate_hz = 8000;

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

// The root mean square of the difference, in dB of that of the expected samples.
double mean_error_db(std::span<const float> actual, std::span<const float> expected, double scale) {
  double error = 0;
  double power = 0;
  for (std::size_t i = 0; i < actual.size(); ++i) {
    error += std::pow(actual[i] - scale * expected[i], 2);
    power += std::pow(scale * expected[i], 2);
  }
  return 10 * std::log10(error / power);
}

}  // namespace

TEST_CASE("After an intro, the loop is the plain loop to the last bit", "[intro]") {
  const std::string first_line = GENERATE("", "instrument marimba\n");
  const Piece piece = read_piece({"s", first_line + "C4 3\nE4 2\nG4 4\nC5 4\n"});
  const SynthesisOptions options{
      .seconds = 0.9, .rate_hz = intro_rate_hz, .channels = 2, .room = Room::synthetic(0.4)};
  const TimeRange body{0.625, 1.625};
  const Performance whole(with_intro(piece, body), options);
  const Bank loop(synthesize(excerpt(piece, body), options));

  CHECK(whole.loops());
  CHECK(whole.table().cycles == loop.table().cycles);
  CHECK(whole.timing().frames == whole.intro_frames() + 7200);
  CHECK(whole.intro_frames() % (intro_rate_hz / 4) == 0);
  // The intro is played at the loop's pace.
  const std::int64_t late = whole.intro_frames() - 4500;
  CHECK((render(whole, whole.intro_frames(), 7200) == render(loop, late, 7200)));
}

TEST_CASE("An intro and its loop sound like the music written out", "[intro]") {
  // The second case rings for longer than a lap. Renderings of an instrument differ in their noise,
  // which lies 17 dB under a xylophone's tone.
  const auto [first_line, shape, room_s, limit_db] =
      GENERATE(table<std::string, Shape, double, double>(
          {{"", Shape::pluck, 0.3, -40},
           {"", Shape::smooth, 2.5, -40},
           {"instrument xylophone\n", Shape::beat, 0.3, -14}}));
  const std::string intro = first_line + "rest 2\n[C3 E5] 2\n";
  const std::string body = "G4 2\nA4 4\nD4 2\n";
  const bool is_plain = first_line.empty();
  SynthesisOptions options{.cosines_per_note = is_plain ? 100 : 0,
                           .rate_hz = intro_rate_hz,
                           .room = Room::synthetic(room_s),
                           .shape = shape};
  const Performance whole(with_intro(read_piece({"s", intro + body}), {0.5, 1.5}), options);

  // Twelve seconds, of which the last five are silent.
  options.cosines_per_note *= 12;
  const Performance written(read_piece({"s", intro + repeated(body, 6) + "rest 44\n"}), options);
  const std::int64_t frames = whole.timing().frames;
  REQUIRE(frames < 6 * intro_rate_hz);
  const std::vector<float> actual = render(whole);
  const std::vector<float> expected = render(written, 0, frames);
  const double scale = whole.full_scale() / written.full_scale();
  // Each half second from the first note on, so that no wrong tail or splice can hide.
  for (std::int64_t first = 2000; first + 4000 <= frames; first += 2000) {
    CAPTURE(first_line, room_s, first);
    CHECK(mean_error_db(std::span(actual).subspan(first, 4000), std::span(expected).subspan(first),
                        scale) < limit_db);
  }
}

TEST_CASE("A note that is held into the first lap is not struck again there", "[intro]") {
  const Piece piece = with_intro(read_piece({"s", "A4 12\nrest 4\n"}), {0.5, 2});
  const Performance whole(
      piece, {.cosines_per_note = 150, .rate_hz = intro_rate_hz, .shape = Shape::pluck});
  const auto peak_at = [&](double time_s) {
    return peak_of(doubles_of(render(whole, std::llround(time_s * intro_rate_hz), 160)));
  };
  // A plucked A4 falls by a factor of e in 1 / 1.4 s.
  CHECK_THAT(peak_at(0.6) / peak_at(0.1), WithinAbs(std::exp(-0.7), 0.02));
  CHECK_THAT(peak_at(2.1) / peak_at(0.1), WithinAbs(1, 0.02));
  CHECK(std::abs(render(whole, 0, 1).at(0)) < 1e-9);
}

TEST_CASE("An intro needs a loop, and may be silent", "[intro]") {
  const Piece piece = with_intro(read_piece({"s", "rest 24\nC4 1\nrest 23\n"}), {1, 6});
  CHECK_THROWS_AS(Performance(piece, {.once = true}), OptionError);
  CHECK_THROWS_AS(Performance(piece, {.exact_pitch = true}), OptionError);
  const Performance whole(
      piece, {.cosines_per_note = 500, .rate_hz = intro_rate_hz, .shape = Shape::smooth});
  CHECK(peak_of(doubles_of(render(whole, 0, intro_rate_hz))) == 0);
  CHECK(whole.first_downbeat() == 0);
}

TEST_CASE("A plot marks the intro and the loop", "[intro]") {
  const std::string first_line = GENERATE("", "instrument marimba\n");
  const Piece piece = with_intro(read_piece({"s", first_line + "C4 16\nE4 4\nrest 28\n"}), {2, 6});
  const SynthesisOptions options{.rate_hz = intro_rate_hz};
  CHECK_THAT(plot_piece("s", piece, options, synthesize(piece, options)),
             mentions("intro, 0 to 2 s") && mentions(">loop, ") && mentions("2 notes"));
}

}  // namespace beatsynth::test
