// Turns a recording into a score, either as the notes that were played or as its spectral peaks.
#pragma once

#include <cmath>

#include "audio/read/recording.hpp"
#include "beatsynth/reading.hpp"

namespace beatsynth {

inline TimeRange range_to_hear(const ReadOptions& options) {
  const TimeRange range = options.listening_range.value_or(TimeRange{0, HUGE_VAL});
  return {options.listens_to_intro ? 0 : range.start_s, range.end_s};
}

/// Throws Error if the recording ends before an excerpt from `start_s` on, and else rewinds it.
void require_sound_after(Recording& recording, double start_s);

/// Finds the notes. Keys are whole, in the recording's own tuning, and the loudest has the gain 1.
Piece transcribe(Recording& recording, const ReadOptions& options, const Warn& warn);

/// Lists at most `count` peaks in each peak_step_s, as notes of that length. Keys are not rounded,
/// and the loudest note has the gain 1.
Piece list_peaks(Recording& recording, int count, const ReadOptions& options);

}  // namespace beatsynth
