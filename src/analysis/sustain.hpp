// Finds the sustained part of a note, and gives its rough fundamental and its power spectrum.
#pragma once

#include <optional>
#include <vector>

#include "audio/read/recording.hpp"

namespace beatsynth {

struct Excerpt {
  int rate_hz = 0;
  double from_s = 0;
  /// The samples, with their mean removed.
  std::vector<float> samples;
};

/// Reads the sustain, and finds an end that is not given from the loudness. Silence is empty.
Excerpt read_sustain(Recording& recording, std::optional<double> from_s, std::optional<double> to_s,
                     const Warn& warn, const Progress& progress);

/// The least power relative to the peak, which keeps every level in dB finite.
inline constexpr double floor_power = 1e-16;

/// The fundamental, from 25 Hz to 5 kHz and within a few per cent, if there is a steady period.
std::optional<double> estimate_f0_hz(const Excerpt& excerpt);

/// Welch's mean over Hann windows of `window` samples, which is even and fits in the excerpt:
/// bins from 0 Hz to half the rate, in dB below the strongest.
std::vector<float> power_spectrum_db(const Excerpt& excerpt, int window);

}  // namespace beatsynth
