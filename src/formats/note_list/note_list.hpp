// Notes that each have an onset: our own CSV, and the lists of other programs.
#pragma once

#include <string>

#include "formats/note_columns/layout.hpp"
#include "formats/note_columns/part_builder.hpp"

namespace beatsynth {

/// Reads from the current row on. `beat_s` is for times in beats.
Piece read_note_list(RowReader& row, const Layout& layout, double beat_s, PartBuilder& builder,
                     const Warn& warn);

}  // namespace beatsynth
