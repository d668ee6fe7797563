// The power spectrum of an excerpt, and a first estimate of its fundamental.
#pragma once

#include <optional>
#include <vector>

#include "analysis/sustain.hpp"

namespace beatsynth {

/// Added to a share of the peak's power, or taken in its place, so that every level is finite.
inline constexpr double floor_power = 1e-16;

/// From 25 Hz to 5 kHz, within a few per cent. Nothing if the excerpt has no steady period.
std::optional<double> estimate_f0_hz(const Excerpt& excerpt);

/// Welch's mean over Hann windows of `window` samples, which is even and fits in the excerpt:
/// bins from 0 Hz to half the rate, in dB below the strongest.
std::vector<float> power_spectrum_db(const Excerpt& excerpt, int window);

}  // namespace beatsynth
