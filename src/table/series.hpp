// Any periodic sound is the sum of its Fourier series, and so has a table.
#pragma once

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// One lap of a sound, with a signal for each channel.
using Lap = std::vector<std::vector<float>>;

/// The table of a lap, times `scale`. The lap may have another rate, and still has the same bins.
Table series_of(Lap lap, Timing timing, double scale, int threads);

}  // namespace beatsynth
