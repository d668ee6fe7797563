// Dubnov and Rodet's two statistics of the phases of partials.
#pragma once

#include <optional>

#include "analysis/demodulator.hpp"

namespace beatsynth {

/// |d3| of eq. 3: the mean of exp(i (phase j + phase k - phase of j + k)) over the frames.
double phase_coupling(const Track& j, const Track& k, const Track& sum);

/// Section II.D: the correlation of the unwrapped phases, each less its straight line. Nothing if
/// one of them does not vary.
std::optional<double> phase_correlation(const Track& j, const Track& k);

}  // namespace beatsynth
