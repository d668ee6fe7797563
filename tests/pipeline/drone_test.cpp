// Ties round the seam, and the slides that only instruments play.
#include <complex>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/font.hpp"
#include "support/measures.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// The difference between the loudest and the softest tenth of a second. One of them lies across the
// seam.
double level_range_db(const Signal& signal, double from_s = 0) {
  const std::size_t window = signal.rate_hz / 10;
  std::vector<double> levels;
  for (auto first = static_cast<std::size_t>(from_s * signal.rate_hz) + window / 2;
       first < signal.samples.size(); first += window) {
    double energy = 0;
    for (std::size_t i = first; i < first + window; ++i) {
      const std::size_t size = signal.samples.size();
      energy += std::pow(signal.samples[i < size || from_s == 0 ? i % size : i - window], 2);
    }
    levels.push_back(10 * std::log10(energy));
  }
  return std::ranges::max(levels) - std::ranges::min(levels);
}

}  // namespace

TEST_CASE("A plain drone is one steady cosine in every shape", "[drone]") {
  const Shape shape = GENERATE(Shape::beat, Shape::smooth, Shape::hold, Shape::pluck);
  const Signal heard(read_piece({"s", "gain 0.5\n440.2Hz:16~"}), {.shape = shape});
  std::vector<double> cosine;
  for (std::size_t i = 0; i < heard.samples.size(); ++i)
    cosine.push_back(0.5 * std::cos(2 * pi * 440 * static_cast<double>(i) / heard.rate_hz));
  CHECK(difference_db(heard.samples, cosine) < -100);
}

TEST_CASE("An instrument's drone keeps one level across the seam", "[drone]") {
  const std::string name = GENERATE("clarinet", "piano", "tubular-bells", "violin\nvibrato 40");
  CAPTURE(name);
  const std::string head = "instrument " + name + "\n";
  const Signal drone(read_piece({"s", head + "A3:17~"}));
  const Signal struck(read_piece({"s", head + "A3:17"}));
  // What is left comes from the partials' beats within a window.
  CHECK(level_range_db(drone) < 0.5);
  CHECK(level_range_db(struck) > 1);
  CHECK_THAT(drone.level_db(0, 2), WithinAbs(struck.level_db(0, 2), 6));
}

TEST_CASE("Each partial of a drone passes the seam at its level", "[drone]") {
  const Signal drone(read_piece({"s", "instrument clarinet\nC4:17~"}));
  const auto level_db = [&](double hz, std::size_t middle) {
    constexpr std::size_t window = 2048;
    std::complex<double> sum;
    for (std::size_t i = 0; i < window; ++i) {
      const auto frame = static_cast<double>(i);
      sum += drone.samples[(middle + i - window / 2) % drone.samples.size()] *
             std::polar(std::pow(std::sin(pi * frame / window), 2),
                        2 * pi * hz * frame / drone.rate_hz);
    }
    return 20 * std::log10(std::abs(sum));
  };
  // The clarinet's breath is all that may differ.
  for (const int harmonic : {1, 3, 5, 7})
    CHECK_THAT(level_db(harmonic * 261.63, drone.samples.size()),
               WithinAbs(level_db(harmonic * 261.63, drone.samples.size() / 2), 0.3));
}

TEST_CASE("A sampler's drone has the pitch and the level of its sustain", "[drone]") {
  const TempFolder folder;
  const auto font = std::make_shared<SoundFont>(folder.write("f.sf2", sf2::font({{"Sine"}})));
  const Signal drone(read_piece({"s", "A4:32~"}, {.soundfont = font}));
  const Signal struck(read_piece({"s", "A4:24 r:8"}, {.soundfont = font}));
  CHECK(level_range_db(drone) < 0.1);
  CHECK_THAT(drone.level_db(0, 4), WithinAbs(struck.level_db(1, 2), 0.1));
  // The bins lie a quarter of a hertz apart.
  CHECK_THAT(drone.pitch_hz(0, 4), WithinAbs(sf2::sine_hz, 0.125));
}

TEST_CASE("A last note that is tied to the first sounds as one note across the seam", "[drone]") {
  const std::string head = GENERATE("", "instrument clarinet\n");
  const SynthesisOptions options{.cosines_per_note = 400, .shape = Shape::hold};
  Piece one_note = read_piece({"s", head + "r:4 C5 E5 A4"});
  one_note.parts[0].notes.back().note.duration_s = 1;
  CHECK(difference_db(Signal(read_piece({"s", head + "A4:4 C5 E5 A4~"}), options).samples,
                      Signal(one_note, options).samples) < -100);
}

TEST_CASE("A tie round the seam changes nothing in a sound that plays once", "[drone]") {
  CHECK(Signal(read_piece({"s", "instrument oboe\nA4:8~"}), {.once = true}).samples ==
        Signal(read_piece({"s", "instrument oboe\nA4:8"}), {.once = true}).samples);
}

TEST_CASE("A drone that enters in the intro stays level into the loop", "[drone]") {
  const std::string head = GENERATE("", "instrument clarinet\n");
  const Piece piece = read_piece({"s", head + "r:4 A#4:4~ loop A#4:16~"});
  const Performance made(with_intro(piece, piece.marked_loop.value_or(TimeRange{})));
  const Signal heard(made);
  CHECK(heard.level_db(0, 0.45) < -100);
  CHECK(level_range_db(heard, 0.6) < 0.2);
  // The drone has no tail to wait for.
  CHECK(made.intro_frames() < 2 * heard.rate_hz);
}

TEST_CASE("After an intro, the first lap strikes the note that a tie leads to", "[drone]") {
  const std::string head = "instrument vibraphone\nr:4 loop E5:24 r:4 E5:16";
  const auto performed = [](const std::string& score) {
    const Piece piece = read_piece({"s", score});
    return Signal(Performance(with_intro(piece, piece.marked_loop.value_or(TimeRange{}))));
  };
  const Signal tied = performed(head + "~");
  const Signal struck(read_piece({"s", head + " r:64"}));
  for (const double time_s : {0.5, 1.5, 2.5})
    CHECK_THAT(tied.level_db(time_s, time_s + 0.5),
               WithinAbs(struck.level_db(time_s, time_s + 0.5), 0.1));
}

TEST_CASE("A plain note does not slide, and a warning says so", "[drone]") {
  std::vector<std::string> warnings;
  const Table slid = synthesize(read_piece({"s", "A4:8> C5"}), {}, collect(warnings));
  CHECK(Signal(Bank(slid)).samples == Signal(read_piece({"s", "A4:8 C5"})).samples);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], mentions("does not slide"));
}

}  // namespace beatsynth::test
