// What was measured of an instrument: for each zone of keys, one note's level and spectral envelope
// in time. scripts/instruments has the same constants.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// Knots are the ages at which a note was measured. They lie evenly in log(knot_origin_s + age).
inline constexpr double knot_origin_s = 0.02;
/// The longest time that was measured. A shorter span means that the note had died away.
inline constexpr double longest_span_s = 5;
inline constexpr int level_knots = 36;
inline constexpr int spectral_knots = 9;

/// The frequency bands of noise are a third of an octave wide, except for the lowest.
inline constexpr int noise_bands = 24;
inline constexpr double top_of_noise_hz = 16'000;
inline double band_edge_hz(int edge) {
  static const auto edges_hz = [] {
    std::array<double, noise_bands + 1> edges{20};
    for (int i = 1; i <= noise_bands; ++i)
      edges[i] = top_of_noise_hz * std::exp2((i - noise_bands) / 3.0);
    return edges;
  }();
  return edges_hz[edge];
}

/// A tone curve is how a velocity changes the spectrum, with a gain for each octave.
inline constexpr int tone_points = 8;
inline constexpr double lowest_tone_point_hz = 125;
inline constexpr std::array<double, 4> tone_velocities{40, 72, 100, 127};
/// The index of the velocity that the others' tone curves are relative to.
inline constexpr std::size_t measured_tone = 2;

/// At each knot, a partial's or a band's root mean square as a share of the note's.
using SpectralEnvelope = std::array<float, spectral_knots>;
using ToneCurve = std::array<float, tone_points>;

struct ZonePartial {
  double ratio = 1;
  SpectralEnvelope spectral_envelope{};
};

struct ZoneBand {
  SpectralEnvelope spectral_envelope{};
  /// How much of its power is not noise, but partials of the series above the listed ones.
  double tonal_share = 0;
};

struct Zone {
  double top_key = 0;
  double measured_key = 0;
  /// The highest root mean square, at full velocity.
  double peak_db = 0;
  double span_s = 0;
  /// The decay that goes on after the measured span.
  double decay_db_per_s = 0;
  double release_db_per_s = 0;
  double vibrato_cents = 0;
  double vibrato_hz = 0;
  /// The root mean square of each partial's flutter, as a share of its level.
  double shimmer = 0;
  double shimmer_hz = 0;
  /// Partial n of the series has the ratio n * series_ratio * sqrt(1 + stiffness * n^2).
  double series_ratio = 0;
  double stiffness = 0;
  /// A drum's place in the kit.
  double pan = 0;

  /// The level at each knot, relative to peak_db.
  std::array<double, level_knots> levels_db{};
  /// By rising ratio.
  std::vector<ZonePartial> partials;
  std::array<ZoneBand, noise_bands> bands{};
  /// In dB, for each of the tone_velocities, beyond General MIDI's curve.
  std::array<ToneCurve, tone_velocities.size()> tones_db{};
};

/// The zones of a program or the standard kit, by rising key. Plain notes and samples have none,
/// and must not be asked for.
std::vector<Zone> measured_zones(Instrument instrument);
/// Those of the kit with that index among the built_in_kits.
std::vector<Zone> kit_zones(std::size_t kit_index);

}  // namespace beatsynth
