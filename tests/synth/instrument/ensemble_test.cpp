// Whole bands as tables.
#include <algorithm>

#include "support/catch.hpp"
#include "support/listener.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

Arrangement random_band(std::uint64_t seed, double length_s) {
  Random random(seed);
  Arrangement band{{}, length_s};
  for (int number = 0; number < 4; ++number) {
    const auto program = static_cast<Instrument>(static_cast<int>(random.between(1, 129)));
    Part& part = band.parts.emplace_back();
    part.instrument = number == 0 ? Instrument::drums : program;
    part.pan = Curve(random.between(-1, 1));
    part.bend.set(random.between(0, length_s), random.between(-3, 3));
    part.loudness.set(random.between(0, length_s), random.between(0, 1));
    for (int i = 0; i < 5; ++i) {
      part.notes.push_back({.note = {random.between(0, length_s), random.between(30, 85),
                                     random.between(0, 1), random.between(0, 1)}});
    }
  }
  return band;
}

bool have_same_bits(const PhasorTable& one, const PhasorTable& other) {
  return std::ranges::equal(one.cosines, other.cosines, [](const Cosine& a, const Cosine& b) {
    return a.cycles == b.cycles && a.phasor == b.phasor;
  });
}

}  // namespace

TEST_CASE("A stereo band is the direct sum of its table", "[ensemble]") {
  const StereoTable table =
      build_stereo_table(random_band(GENERATE(1, 2, 3), 1), {.rate_hz = 6000});
  const StereoBank bank(table);
  REQUIRE(bank.loops());
  constexpr int frames = 400;
  std::vector<float> samples(std::size_t{2} * frames);
  bank.reader()(-frames / 2, samples);

  const std::vector<double> left = direct_sum(left_of(table), -frames / 2, frames);
  const std::vector<double> right = direct_sum(right_of(table), -frames / 2, frames);
  std::vector<double> expected;
  for (int n = 0; n < frames; ++n) expected.insert(expected.end(), {left[n], right[n]});
  CHECK(error_db(samples, expected) < max_error_db);
}

TEST_CASE("A band is the sum of its parts", "[ensemble]") {
  const Arrangement band = random_band(GENERATE(4, 5, 6), 2);
  const TableOptions options{.rate_hz = 8000};
  std::vector<double> sum(16'000);
  for (const Part& part : band.parts) {
    const auto alone = render(CosineBank(build_mono_table({{part}, 2}, options)));
    for (std::size_t n = 0; n < sum.size(); ++n) sum[n] += alone[n];
  }
  // Alone, a part has no rows for what its clusters leave outside their widths.
  CHECK(error_db(render(CosineBank(build_mono_table(band, options))), sum) < -45);
}

TEST_CASE("A band's table has the same bits on any number of threads", "[ensemble]") {
  const Arrangement band = random_band(7, 20);
  StereoTable one = build_stereo_table(band, {.rate_hz = 8000, .threads = 1});
  StereoTable many = build_stereo_table(band, {.rate_hz = 8000, .threads = 5});
  Room::synthetic(0.3).apply(one, 1);
  Room::synthetic(0.3).apply(many, 3);
  CHECK(have_same_bits(left_of(one), left_of(many)));
  CHECK(have_same_bits(right_of(one), right_of(many)));
}

TEST_CASE("A stroke has the same energy in a table of millions of rows", "[ensemble]") {
  // Parseval's theorem, for each channel.
  const auto energies_db = [](double seconds, std::size_t least_rows) {
    const Piece piece{{{.instrument = Instrument::drums, .notes = {{{1, 38, 1}}}}}, seconds};
    const Table table = synthesize(piece, {.channels = 2});
    REQUIRE(table.size() > least_rows);
    std::vector<double> levels;
    for (const Phasors& channel : table.channels) {
      double sum = 0;
      for (std::size_t row = 0; row < table.size(); ++row) sum += std::norm(channel[row]);
      levels.push_back(10 * std::log10(sum * seconds / (table.full_scale * table.full_scale)));
    }
    return levels;
  };
  const std::vector<double> wanted = energies_db(6, 0);
  const std::vector<double> found = energies_db(600, 1 << 23);
  // The two loops draw different noise.
  for (const int channel : {0, 1}) CHECK_THAT(found[channel], WithinAbs(wanted[channel], 1));
}

TEST_CASE("A plain part is the table of its score", "[ensemble]") {
  const TableOptions options{.seconds = 2, .cosines_per_note = 30, .shape = Shape::pluck};
  const Note note{0.3, 60, 0.5, 0.7};
  const PhasorTable wanted = build_table({{note}, 1}, options);
  Arrangement plain = solo(Instrument::plain, note, 1);
  plain.parts[0].pan = Curve(-1 / 3.0);
  CHECK(have_same_bits(build_mono_table(plain, options), wanted));

  const StereoTable stereo = build_stereo_table(plain, options);
  REQUIRE(stereo.cosines.size() == wanted.cosines.size());
  for (std::size_t i = 0; i < wanted.cosines.size(); ++i) {
    const std::complex<double> right = stereo.cosines[i].right;
    CHECK(std::abs(right - std::sin(pi / 6) * wanted.cosines[i].phasor) < 1e-6 * std::abs(right));
  }
}

TEST_CASE("An instrument is about as loud as a plain note beside it", "[ensemble]") {
  Arrangement mixed = solo(Instrument::plain, {0.5, 60, 1}, 4);
  mixed.parts.push_back(
      {.instrument = parse_instrument("trumpet"), .notes = {{.note = {2.5, 60, 1}}}});
  const Listener listener(build_mono_table(
      mixed, {.cosines_per_note = GENERATE(0, 300, 3000), .rate_hz = 8000, .shape = Shape::hold}));
  CHECK_THAT(listener.level_db(2.7, 3.3), WithinAbs(listener.level_db(0.7, 1.3), 6));
}

TEST_CASE("A band past a limit is refused before it is played", "[ensemble]") {
  const Instrument organ = parse_instrument("organ");
  CHECK_THROWS_WITH(
      build_mono_table(solo(organ, {0, 60, 1}, 1e5), {.cosines_per_note = 40'000'000}),
      mentions("50000000 cosines"));
  CHECK_THROWS_WITH(build_mono_table(solo(organ, {0, 60, 1e6}, 1)), mentions("limit of 1e+08"));
  CHECK_THROWS_WITH(build_mono_table(solo(organ, {0, 60, 1}, 0.001)), mentions("from 0.01"));
  Arrangement crowd = solo(organ, {0, 60, 5e4}, 1);
  crowd.parts[0].notes.resize(100, crowd.parts[0].notes[0]);
  CHECK_THROWS_WITH(build_mono_table(crowd), mentions("limit of 2e+09"));
}

}  // namespace beatsynth::test
