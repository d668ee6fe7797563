// Lists of timed notes that come without a heading, and so look like a typed score.
#pragma once

#include <optional>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"

namespace beatsynth {

/// If the rows from the current one on are aubio's: a key, an onset and an offset, one note after
/// the other, with a lone time wherever a note ends that never began.
std::optional<Layout> layout_of_aubio(RowReader& row, const Warn& warn);

/// Warns if the rows from the current one on seem to start with an onset.
void doubt_onsets(RowReader& row, const Warn& warn);

}  // namespace beatsynth
