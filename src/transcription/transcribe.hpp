// A recording as a score.
#pragma once

#include "audio/read/recording.hpp"
#include "beatsynth/score.hpp"

namespace beatsynth {

/// Keys are whole, in the recording's own tuning, and the loudest note has the gain 1.
Score transcribe(Recording& recording, const ScoreOptions& options, const Warn& warn);

}  // namespace beatsynth
