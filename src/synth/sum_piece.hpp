// The table of a whole piece: that of its plain notes, plus that of its instruments.
#pragma once

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

/// Throws for a piece or options that cannot be played.
void check_synthesis(const Piece& piece, const SynthesisOptions& options);

/// Both have passed that check, and the options have their seconds. Ignores `room` and `once`.
Table sum_piece(const Piece& piece, const SynthesisOptions& options, const Warn& warn);

}  // namespace beatsynth
