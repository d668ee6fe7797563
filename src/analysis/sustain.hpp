// The sustained part of a note, and a first estimate of its fundamental.
#pragma once

#include <optional>
#include <vector>

#include "audio/read/recording.hpp"

namespace beatsynth {

struct Excerpt {
  int rate_hz = 0;
  double from_s = 0;
  /// Without DC.
  std::vector<float> samples;
};

/// An end that is not given is found from the loudness. The excerpt of silence is empty.
Excerpt read_sustain(Recording& recording, std::optional<double> from_s, std::optional<double> to_s,
                     const Warn& warn, const Progress& progress);

/// Added to a share of the peak's power, or taken in its place, so that every level is finite.
inline constexpr double floor_power = 1e-16;

/// From 25 Hz to 5 kHz, within a few per cent. Nothing if the excerpt has no steady period.
std::optional<double> estimate_f0_hz(const Excerpt& excerpt);

/// Welch's mean over Hann windows of `window` samples, which is even and fits in the excerpt:
/// bins from 0 Hz to half the rate, in dB below the strongest.
std::vector<float> power_spectrum_db(const Excerpt& excerpt, int window);

}  // namespace beatsynth
