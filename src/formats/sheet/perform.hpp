// Plays a sheet: its passages in their order, with repeats, ties, tempo and dynamics.
#pragma once

#include "formats/sheet/sheet.hpp"
#include "music/performance.hpp"

namespace beatsynth::sheet {

/// One warning lists what is not played. Without the ensemble all parts are plain, and the drums
/// are among those things. Does not transpose.
Performance perform(Sheet sheet, const ScoreOptions& options, bool ensemble, const Warn& warn);

}  // namespace beatsynth::sheet
