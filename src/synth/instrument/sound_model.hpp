// What was measured of an instrument: for each zone of keys, one note's level and spectral envelope
// in time. scripts/instruments has the same constants.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// A note's knots lie evenly in log(knot_origin_s + age), from its onset to its span.
inline constexpr double knot_origin_s = 0.02;
/// A shorter span ends with the note.
inline constexpr double longest_span_s = 5;
inline constexpr int level_knots = 36;
inline constexpr int spectral_knots = 9;

/// Thirds of an octave, but for the lowest.
inline constexpr int noise_bands = 24;
inline constexpr double top_of_noise_hz = 16'000;
inline double band_edge_hz(int edge) {
  return edge == 0 ? 20 : top_of_noise_hz * std::exp2((edge - noise_bands) / 3.0);
}

/// A tone curve has a point in each octave.
inline constexpr int tone_points = 8;
inline constexpr double lowest_tone_point_hz = 125;
inline constexpr std::array<double, 4> tone_velocities{40, 72, 100, 127};
/// The others are compared with this one of them.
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
  /// After the span.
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

  /// Beside the peak.
  std::array<double, level_knots> levels_db{};
  /// By rising ratio.
  std::vector<ZonePartial> partials;
  std::array<ZoneBand, noise_bands> bands{};
  /// In dB, for each of the tone_velocities, beyond General MIDI's curve.
  std::array<ToneCurve, tone_velocities.size()> tones_db{};
};

/// By rising key. Not for Instrument::plain.
std::vector<Zone> measured_zones(Instrument instrument);

}  // namespace beatsynth
