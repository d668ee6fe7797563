// A first guess at the shape and the width of a passage's beats.
#pragma once

#include <vector>

#include "transcription/residual.hpp"

namespace beatsynth {

/// Fits beats of every form to the strongest swells, and returns the few forms on which many of
/// them agree, the likeliest first. Quick repeats of a pitch also fit a longer beat.
std::vector<BeatForm> guess_beat_forms(Passage passage, Residual& residual);

}  // namespace beatsynth
