// Scores whose notes are spectral peaks: short, dense, and at any pitch. They are played as smooth
// beats that are just long enough to join.
#pragma once

#include "beatsynth/piece.hpp"

namespace beatsynth {

inline constexpr int peak_steps_per_s = 40;
inline constexpr double peak_step_s = 1.0 / peak_steps_per_s;

/// Whether most notes last exactly one step and lie between the keys, as no written music does.
/// If peaks are `expected`, either will do.
bool is_peak_list(const Piece& piece, bool expected);

/// Whether the special treatment of peaks applies. Instruments play them like any other notes.
inline bool plays_as_peaks(const Piece& piece) {
  return piece.has_peaks && !has_instruments(piece);
}

/// The cosines that each peak needs in a loop of any length, so that a row of them is level.
std::int64_t cosines_for_peaks(const Piece& piece);

/// Keeps the `count` loudest of the notes that start in each step.
void keep_loudest_peaks(Piece& piece, int count);

/// Moves each onset by up to half a cycle, so that its beat continues the wave of the nearest peak
/// before it. Otherwise a steady partial would fall apart into multiples of 40 Hz. The piece is
/// going to last `seconds`.
void join_peaks(Piece& piece, double seconds, double a4_hz);

}  // namespace beatsynth
