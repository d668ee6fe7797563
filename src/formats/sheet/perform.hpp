// Plays a sheet: its passages in their order, with repeats, ties, tempo and dynamics.
#pragma once

#include "beatsynth/piece.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

/// One warning lists what is not played. Without the ensemble all parts are plain, and the drums
/// are among those things. Does not transpose.
Piece perform(Sheet sheet, const ReadOptions& options, bool ensemble, const Warn& warn);

}  // namespace beatsynth::sheet
