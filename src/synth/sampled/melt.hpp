// A sampler's notes have no clusters that few cosines could narrow. A blur melts them instead.
#pragma once

#include "synth/sampled/takes.hpp"

namespace beatsynth {

/// The blur that spreads a note as far as so many cosines spread an instrument's. 0 for no count.
double melting_blur_s(std::int64_t cosines, double seconds);

/// The factor that gives a take its highest level back under a blur of so many frames, in a loop of
/// so many.
double melting_boost(const Take& take, double blur_frames, std::int64_t loop_frames);

}  // namespace beatsynth
