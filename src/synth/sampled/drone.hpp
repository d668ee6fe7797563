// A sampler's note as a drone. A take has an attack and may die away, so no part of it would loop
// without a seam. The drone has a steady cosine for each peak in the spectrum of its sustain.
#pragma once

#include "synth/sampled/takes.hpp"

namespace beatsynth {

/// Moves the drones out of `all`. Each is held just long enough to hear its sustain.
SampledNotes take_drones(SampledNotes& all);

/// The rows of one of those, with every amplitude times `scale`. There may be none.
Table drone_rows(const PlayedTake& played, double rate_hz, Timing timing, double scale);

}  // namespace beatsynth
