// The instrument builder against additive synthesis, sample by sample. The builder works with
// grains in subbands; the oracle adds one sine for each partial, straight from the measured
// figures.
#include <algorithm>
#include <numeric>

#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"
#include "synth/instrument/sum_notes.hpp"

namespace beatsynth::test {
namespace {

constexpr int oracle_rate_hz = 8000;
constexpr int loop_frames = 2 * oracle_rate_hz;

// The value at a position between equally spaced knots.
template <class Knots>
double between_knots(const Knots& knots, double position) {
  const auto below = std::min(static_cast<std::size_t>(position), knots.size() - 2);
  return std::lerp(double{knots[below]}, double{knots[below + 1]},
                   position - static_cast<double>(below));
}

// The measured level, with its release, for each frame of the note's life.
std::vector<double> measured_envelope(const Zone& zone, const Note& note, double life_s) {
  std::vector<double> levels(std::lround(life_s * oracle_rate_hz));
  int knot = 0;
  for (std::size_t n = 0; n < levels.size(); ++n) {
    const double age_s = (static_cast<double>(n) + 0.5) / oracle_rate_hz;
    while (knot + 2 < level_knots && level_knot_s(zone, knot + 1) < age_s) ++knot;
    const double from_s = level_knot_s(zone, knot);
    const double level_db = between_knots(
        zone.levels_db, knot + (age_s - from_s) / (level_knot_s(zone, knot + 1) - from_s));
    const double release_db = zone.release_db_per_s * std::max(0.0, age_s - note.duration_s);
    levels[n] = 25 * note.gain * std::pow(10, (zone.peak_db + level_db - release_db) / 20);
  }
  return levels;
}

// A cluster of N cosines holds an envelope that is smoothed by a Blackman window of 6 / N loops.
std::vector<double> smoothed(const std::vector<double>& levels, int reach) {
  std::vector<double> sums(levels.size() + std::size_t{2} * reach);
  for (int lag = -reach; lag <= reach; ++lag) {
    const double angle = pi * lag / reach;
    const double weight =
        (0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle)) / (0.84 * reach);
    for (std::size_t n = 0; n < levels.size(); ++n) sums[n + reach + lag] += weight * levels[n];
  }
  return sums;
}

// One signal for each partial, folded round the loop. The pitch is `bend` half steps higher.
std::vector<std::vector<double>> additive_partials(const PlacedNote& placed, double bend) {
  const Note& note = placed.played->note;
  const Voice& voice = *placed.voice;
  const int reach = static_cast<int>(3 * std::int64_t{loop_frames} / placed.cosines);
  const std::vector<double> levels =
      smoothed(measured_envelope(*voice.zone, note, placed.end_s), reach);
  const ToneCurve tone = tone_at(voice, 127 * std::sqrt(note.gain));

  std::vector<std::vector<double>> partials;
  for (const Component& partial : voice.partials) {
    std::vector<double>& samples = partials.emplace_back(loop_frames);
    for (int n = 0; n < std::ssize(levels); ++n) {
      const double age_s = (n - reach) / double{oracle_rate_hz};
      const double share = between_knots(partial.spectral_envelope,
                                         knot_position(*voice.zone, std::max(0.0, age_s)));
      samples[(std::lround(note.onset_s * oracle_rate_hz) + n - reach + loop_frames) %
              loop_frames] += levels[n] * share * between_knots(tone, partial.tone_place) *
                              std::sin(2 * pi * partial.ratio * hz_of(note.key + bend) * age_s);
    }
  }
  return partials;
}

// Undoes the builder's high-pass filter against offsets: a corner of 6 Hz, faded out by 1 kHz.
void restore_lows(Table& table) {
  for (std::size_t row = 0; row < table.size() && table.frequency_hz(row) < 1000; ++row) {
    const double hz = table.frequency_hz(row);
    const std::complex<double> filter =
        1.0 - std::pow(1 - hz * hz / 1e6, 2) / std::complex(1.0, hz / 6);
    for (Phasors& channel : table.channels) channel.set(row, channel[row] / filter);
  }
}

}  // namespace

TEST_CASE("An instrument's table sounds as its partials do, sample by sample", "[ensemble]") {
  const auto [name, key, bend] = GENERATE(table<std::string, double, double>({{"piano", 57, 0},
                                                                              {"marimba", 64.3, 0},
                                                                              {"organ", 50, -1.5},
                                                                              {"trumpet", 67, 0.5},
                                                                              {"guitar", 45, 0}}));
  const bool is_steady = GENERATE(true, false);
  // Its tail comes round the seam.
  const Piece piece{{{parse_instrument(name), {{{1.25, key, 0.9, 0.8}}}, Curve(0.5), Curve(bend)}},
                    2};
  VoiceCache voices;
  PlacedNote placed =
      place_notes(piece, {.seconds = 2, .rate_hz = oracle_rate_hz}, voices, ignore_warning).at(0);

  // Noise and flutter are random, so they have no samples to compare. Other tests cover the
  // vibrato.
  Zone zone = *placed.voice->zone;
  zone.shimmer = zone.vibrato_cents = 0;
  Voice voice = *placed.voice;
  voice.zone = &zone;
  voice.bands = {};
  placed.voice = &voice;
  placed.lowest_hz = placed.highest_hz = hz_of(key + bend);
  std::erase_if(voice.partials,
                [&](const Component& partial) { return partial.ratio * placed.lowest_hz > 3500; });
  for (Component& partial : voice.partials) {
    if (is_steady) partial.spectral_envelope.fill(partial.strongest);
  }

  Table table = sum_notes({&placed, 1}, {make_timing(2, oracle_rate_hz), 2}).table;
  restore_lows(table);
  const std::vector<std::vector<double>> partials = additive_partials(placed, bend);
  for (const int channel : {0, 1}) {
    const std::vector<float> built = render(CosineBank(channel_of(table, channel)));
    // The builder gives each partial a fixed sign of its own choice.
    std::vector<double> expected(loop_frames);
    for (const std::vector<double>& partial : partials) {
      const double gain =
          std::copysign(std::sin((channel == 0 ? 1 : 3) * pi / 8),
                        std::inner_product(partial.begin(), partial.end(), built.begin(), 0.0));
      for (int n = 0; n < loop_frames; ++n) expected[n] += gain * partial[n];
    }
    CAPTURE(name, is_steady, channel);
    // The builder samples the level about 1,000 times a second, which costs 1% at a sharp attack.
    // It holds the spectral envelope still for each grain, which costs up to 3% more.
    CHECK(error_db(built, expected) < (is_steady ? -40 : -30));
  }
}

}  // namespace beatsynth::test
