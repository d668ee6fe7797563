// Ties that lead from a piece's end round the seam to its start.
#pragma once

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// A note starts or ends at the seam if it is this near, since a MIDI file rounds to ticks.
inline constexpr double at_seam_s = 1e-3;

/// Whether any note has such a tie.
bool has_seam_ties(const Piece& piece);

/// Lengthens each tied note that reaches the piece's end by the note of its voice and key with
/// which the piece starts, and removes that one. A note that is tied to itself is a drone. Only
/// the drones are still marked as tied afterwards.
void join_seam_ties(Piece& piece);

/// Leaves all notes as they are written, for a sound without a seam.
void drop_seam_ties(Piece& piece);

}  // namespace beatsynth
