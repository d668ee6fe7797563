// A recording as a score.
#pragma once

#include "audio/read/recording.hpp"
#include "beatsynth/piece.hpp"

namespace beatsynth {

/// Keys are whole, in the recording's own tuning, and the loudest note has the gain 1.
Piece transcribe(Recording& recording, const ReadOptions& options, const Warn& warn);

/// At most `count` notes start with each peak_step_s, and last as long. Keys are not rounded, and
/// the loudest note has the gain 1.
Piece list_peaks(Recording& recording, int count, const Progress& progress);

}  // namespace beatsynth
