// Scores whose notes are spectral peaks: short, dense, and at any pitch. They are played as smooth
// beats that are just long enough to join.
#pragma once

#include "music/arrangement.hpp"

namespace beatsynth {

inline constexpr int peak_steps_per_s = 40;
inline constexpr double peak_step_s = 1.0 / peak_steps_per_s;

/// Whether most notes last exactly one step and lie between the keys, as no written music does.
/// If peaks are `expected`, either will do.
bool is_peak_list(const Score& score, bool expected);

/// Whether it is dense, and has one of those signs.
bool may_be_peak_list(const Score& score);

/// The cosines that each peak needs in a loop of any length, so that a row of them is level.
std::int64_t cosines_for_peaks(const Score& score);

/// Keeps the `count` loudest of the notes that start in each step.
void keep_loudest_peaks(SeatedScore& list, int count);

/// Moves each onset by up to half a cycle, so that its beat continues the wave of the nearest peak
/// before it. Otherwise a steady partial would fall apart into multiples of 40 Hz. The notes are
/// sorted by onset, and are to be stretched to `seconds`.
void join_peaks(Score& score, double seconds, double a4_hz);

}  // namespace beatsynth
