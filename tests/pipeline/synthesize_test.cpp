// What holds for a table whatever its channels and whoever plays.
#include <sndfile.h>

#include <algorithm>

#include "beatsynth/synthesis.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

Table table_from(const std::string& score, const SynthesisOptions& options) {
  return synthesize(read_piece({"s", score}), options);
}

// The samples at a Gain of 0 dB.
std::vector<double> at_full_scale(const Table& table) {
  const std::vector<float> samples = render(Bank(table));
  std::vector<double> scaled(samples.begin(), samples.end());
  for (double& sample : scaled) sample /= table.full_scale;
  return scaled;
}

double strongest_hz(const PhasorTable& table) {
  return table.frequency_hz(
      std::ranges::max(table.cosines, {}, [](const Cosine& row) { return std::abs(row.phasor); }));
}

}  // namespace

TEST_CASE("A plain note peaks at -12 dBFS, whatever its cosines and its shape", "[pipeline]") {
  const Table table = table_from("rest 4\nA4 4\nrest 8\n",
                                 {.cosines_per_note = GENERATE(100, 400),
                                  .shape = GENERATE(Shape::beat, Shape::smooth, Shape::hold)});
  // The taper of N cosines is N + 1 wide, and its peak need not fall on a crest of the wave.
  CHECK_THAT(20 * std::log10(peak_of(at_full_scale(table))), WithinAbs(-12, 0.15));
}

TEST_CASE("Plain notes change neither an instrument's rows nor its level", "[pipeline]") {
  const std::string trumpet = "voice\ninstrument trumpet\nC5 4\nrest 4\n";
  const std::string plain = "voice\nrest 4\nA2 2\nA2 2\n";
  const SynthesisOptions options{.cosines_per_note = GENERATE(0, 200), .rate_hz = 8000};
  const Table alone = table_from(trumpet, options);
  const Table both = table_from(trumpet + plain, options);
  CHECK(both.full_scale == alone.full_scale);
  CHECK(both.channels[0][both.size() - 100] == alone.channels[0][alone.size() - 100]);

  std::vector<double> sum = at_full_scale(table_from(plain, options));
  std::ranges::transform(sum, at_full_scale(alone), sum.begin(), std::plus{});
  const std::vector<double> mix = at_full_scale(both);
  CHECK(error_db(std::vector<float>(mix.begin(), mix.end()), sum) < -100);
}

TEST_CASE("Each channel of plain stereo is the mono table of the notes at their pan gains",
          "[pipeline]") {
  Random random(GENERATE(1, 2));
  const bool has_one_pan = GENERATE(false, true);
  Piece piece{{}, 2};
  for (int i = 0; i < 12; ++i) {
    piece.parts.push_back({.notes = {{{random.between(0, 2), 60.0 + i % 5, random.between(0, 1),
                                       random.between(0, 1)}}},
                           .pan = Curve(has_one_pan ? 0.3 : random.between(-1, 1))});
  }
  SynthesisOptions options{.cosines_per_note = 90,
                           .channels = 2,
                           .shape = GENERATE(Shape::smooth, Shape::pluck),
                           .exact_pitch = GENERATE(false, true)};
  const Table stereo = synthesize(piece, options);

  options.channels = 1;
  for (const int channel : {0, 1}) {
    Piece panned = piece;
    for (Part& part : panned.parts)
      part.notes[0].note.gain *= std::cos((part.pan.start() + 1 - 2 * channel) * pi / 4);
    const Table mono = synthesize(panned, options);
    REQUIRE(stereo.cycles == mono.cycles);
    for (std::size_t row = 0; row < mono.size(); ++row)  // Stereo has single precision.
      REQUIRE(std::abs(stereo.channels[channel][row] - mono.channels[0][row]) <=
              2e-7 * std::abs(mono.channels[0][row]) + 1e-9);
  }
}

TEST_CASE("A bank plays any number of channels", "[pipeline]") {
  Table table({1000, 8000}, 3);
  table.append(50, {1, {0, 1}, 0});
  table.append(333, {0.5, 0, -2});
  std::vector<float> samples(3000);
  Bank(table).reader()(0, samples);

  std::vector<double> expected(samples.size());
  for (int channel = 0; channel < 3; ++channel) {
    const std::vector<double> own = direct_sum(channel_of(table, channel));
    for (std::size_t frame = 0; frame < own.size(); ++frame)
      expected[3 * frame + channel] = own[frame];
  }
  CHECK(error_db(samples, expected) < max_error_db);

  table.cycles.list().push_back(400);
  CHECK_THROWS_WITH(Bank(table), mentions("a phasor for every row"));
}

TEST_CASE("A synthetic room is as wet in mono as in stereo", "[pipeline]") {
  const auto wetness_db = [](int channels) {
    Table table({80'000, 8000}, channels);
    table.resize(20'000);
    for (std::size_t row = 0; row < table.size(); ++row) {
      table.cycles.list()[row] = static_cast<double>(row + 1);
      for (Phasors& channel : table.channels) channel.set(row, 1);
    }
    Room::synthetic(1.5).apply(table);
    double echoes = 0;
    for (std::size_t row = 0; row < table.size(); ++row)
      echoes += std::norm(table.channels[0][row] - 1.0);
    return 10 * std::log10(echoes);
  };
  // Two draws of noise differ by some tenths of a decibel.
  CHECK_THAT(wetness_db(1), WithinAbs(wetness_db(2), 0.4));
}

TEST_CASE("Both released readers keep the pitch of a recording's peaks", "[pipeline]") {
  const TempFolder folder;
  const auto path = folder.write("r.wav", encode(sine(333, 2), SF_FORMAT_WAV | SF_FORMAT_PCM_16));
  const TableOptions options{.seconds = 2, .cosines_per_note = 160, .shape = Shape::smooth};
  CHECK(strongest_hz(build_table(read_score(path, {.peaks = 1}, {}), options)) == 333);
  CHECK(strongest_hz(build_mono_table(read_arrangement(path, {{.peaks = 1}, false}), options)) ==
        333);
}

TEST_CASE("A piece or a table that was edited into nonsense is refused", "[piece]") {
  Piece piece = read_piece({"s", "C4 4\n"});
  Table table = synthesize(piece);
  table.cycles.list().front() = 0;
  CHECK_THROWS_AS(plot_piece("s", piece, {}, table), Error);

  piece.parts.front().bend.set(0.25, 1);
  piece.parts.front().bend.scale(NAN);
  CHECK_THROWS_AS(format_notes(piece), Error);
}

}  // namespace beatsynth::test
