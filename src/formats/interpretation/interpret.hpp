// The layer that plays a sheet as a musician would, whichever notation it came from.
#pragma once

#include "formats/sheet/played.hpp"

namespace beatsynth::interpretation {

/// Plays the signs of a sheet that was read for it, and accompanies its chord symbols. What it
/// cannot play is added to the sheet's omissions. Without `ensemble`, all parts will be plain.
Piece interpret(sheet::PlayedSheet played, sheet::Sheet& sheet, const ReadOptions& options,
                bool ensemble);

}  // namespace beatsynth::interpretation
