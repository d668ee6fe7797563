// Tells from a file's heading and its first rows what its columns hold.
#pragma once

#include <optional>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"

namespace beatsynth {

/// If the current row is a heading of notes. A row of units below it is part of the layout. Warns
/// of columns that are not used, and throws if a needed one is missing.
std::optional<Layout> layout_of_heading(RowReader& row, WantedColumns wanted, const Warn& warn);

/// If a comment above the current row is a heading that fits it, as numpy writes one.
std::optional<Layout> layout_of_comment(RowReader& row, WantedColumns wanted, const Warn& warn);

[[noreturn]] void refuse_table(const RowReader& row);

}  // namespace beatsynth
