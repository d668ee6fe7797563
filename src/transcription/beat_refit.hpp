// One step towards the beats that leave the least of a passage.
#pragma once

#include "transcription/beats.hpp"
#include "transcription/residual.hpp"

namespace beatsynth {

/// Fits each beat anew to what the others leave, and the width to the clearest. The residual lacks
/// the beats as they were, and is not changed.
void refit(Residual& residual, Beats& beats);

}  // namespace beatsynth
