// Parts that are made apart, against the whole piece.
#include <algorithm>

#include "beatsynth/synthesis.hpp"
#include "music/general_midi.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// Two plain voices meet on one pitch, two kits share a hi-hat, and the last voice ends early.
constexpr std::string_view tangled_band =
    "voice a\nA4 3\nC5 5\nvoice b\npan 1\nrest 2\nA4 6\n"
    "voice c\ninstrument drums\nopen-hihat 8\nvoice d\ninstrument drums\nrest 1\nhihat 7\n"
    "voice e\ninstrument trumpet\npan -0.5\nE4 6\nrest 2\nvoice f\ninstrument cello\nA2 1\n";

// At a gain of 0 dB.
std::vector<double> heard(const Piece& piece, const SynthesisOptions& options) {
  const Performance sound(piece, options);
  std::vector<double> samples = doubles_of(render(sound));
  for (double& sample : samples) sample /= sound.full_scale();
  return samples;
}

void add_to(std::vector<double>& sum, const std::vector<double>& term, double factor = 1) {
  sum.resize(std::max(sum.size(), term.size()));
  REQUIRE(sum.size() == term.size());
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
}

double apart_db(const std::vector<double>& actual, const std::vector<double>& expected) {
  return error_db(std::vector<float>(actual.begin(), actual.end()), expected);
}

}  // namespace

TEST_CASE("Solos add up to the whole, with every shape, a room, an intro or once", "[mixer]") {
  const auto [options, has_intro, is_plain] = GENERATE(table<SynthesisOptions, bool, bool>(
      {{{.rate_hz = 8000}, false, true},
       {{.rate_hz = 8000, .once = true, .shape = Shape::smooth}, false, true},
       {{.rate_hz = 8000, .channels = 2, .shape = Shape::pluck}, true, true},
       {{.rate_hz = 8000, .channels = 2, .room = Room::synthetic(0.3), .shape = Shape::hold},
        true,
        false},
       {{.cosines_per_note = 900, .rate_hz = 8000}, false, false}}));
  Piece piece =
      read_piece({"s", tangled_band.substr(0, is_plain ? tangled_band.find("voice c") : 999)});
  if (has_intro) piece = with_intro(piece, {0.2, 1});
  std::vector<double> sum;
  for (const ListedPart& part : list_parts(piece))
    add_to(sum, heard(solo(piece, {&part.number, 1}), options));
  // Each sound is rendered to -110 dB, and a fade at the seam is cut off at -100 dB.
  CHECK(apart_db(sum, heard(piece, options)) < -95);
}

TEST_CASE("Channels that are made apart add up to the whole, after an intro or once", "[mixer]") {
  using namespace smf;
  // Only the flute starts with the piece, and only the bell rings past its end.
  const std::string file = song({program(0, 73) + note(0, 72, 0.2) + note(0.55, 74, 0.1),
                                 program(0, 14, 2) + note(0.6, 60, 0.4, 2)});
  auto [reading, options] = GENERATE(table<ReadOptions, SynthesisOptions>(
      {{{.ensemble = true}, {.rate_hz = 8000}},
       {{.instrument = piano, .transpose = -12}, {.rate_hz = 8000}},
       {{}, {.cosines_per_note = 20, .rate_hz = 8000, .shape = Shape::hold}}}));
  options.once = GENERATE(false, true);
  const auto layer = [&](const ReadOptions& how, const SynthesisOptions& wanted) {
    const Piece piece = read_piece({"m", file}, how);
    return heard(wanted.once ? piece : with_intro(piece, {0.5, 1}), wanted);
  };

  const std::vector<double> whole = layer(reading, options);
  std::vector<double> sum(whole.size());
  for (const MidiChannels channels : {0b01, 0b10}) {
    reading.channels = channels;
    add_to(sum, layer(reading, options));
  }
  REQUIRE(sum.size() == whole.size());
  CHECK(apart_db(sum, whole) < -95);
}

TEST_CASE("A part's gain scales its sound and leaves its tone", "[mixer]") {
  const Piece piece = read_piece({"s", tangled_band});
  const SynthesisOptions options{.rate_hz = 8000, .shape = Shape::hold};
  const std::vector<int> chosen = find_parts(piece, "b,e");
  std::vector<double> expected = heard(mute(piece, chosen), options);
  add_to(expected, heard(solo(piece, chosen), options), 0.1);
  CHECK(apart_db(heard(set_parts(piece, chosen, {.gain_db = -20}), options), expected) < -100);
}

TEST_CASE("A part's share of the room scales its echoes alone", "[mixer]") {
  const double share = GENERATE(0.0, 0.5, 3.0);
  const Piece piece = read_piece({"s", tangled_band});
  const SynthesisOptions dry{.rate_hz = 8000, .channels = 2};
  SynthesisOptions wet = dry;
  wet.room = Room::synthetic(0.5);
  const std::vector<int> chosen = find_parts(piece, "a,e");

  std::vector<double> expected = heard(mute(piece, chosen), wet);
  add_to(expected, heard(solo(piece, chosen), wet), share);
  add_to(expected, heard(solo(piece, chosen), dry), 1 - share);
  CHECK(apart_db(heard(set_parts(piece, chosen, {.room = share}), wet), expected) < -100);
}

TEST_CASE("Stems that share their noise sound as their parts do alone, on any threads", "[mixer]") {
  const Piece piece = read_piece(
      {"s", "voice a\ninstrument flute\nC5 8\nvoice b\ninstrument violin\npan 1\nG4 4\nA4 4\n"});
  const SynthesisOptions options{.rate_hz = 16'000, .channels = 2, .threads = 3};
  for (const Stem& stem : stems_of(piece, options, "d", ".wav")) {
    const Performance alone(solo(piece, {&stem.part, 1}), options);
    CHECK((render(*stem.make({})) == render(alone)));
  }
}

TEST_CASE("A part that is silent in an excerpt has a silent stem of full length", "[mixer]") {
  const Piece piece = excerpt(read_piece({"s", tangled_band}), {0.25, 1});
  const std::vector<Stem> stems =
      stems_of(mute(piece, std::vector{3}), {.rate_hz = 8000}, "d", ".ogg");
  REQUIRE(stems.size() == 5);
  CHECK(stems.back().path == "d/06-f.ogg");
  const std::vector<float> samples = render(*stems.back().make({}));
  CHECK(samples.size() == 6000);
  CHECK(peak_of(doubles_of(samples)) == 0);
}

}  // namespace beatsynth::test
