// A printed table, in any of its formats, as a table again.
#pragma once

#include "beatsynth/table.hpp"
#include "core/input_file.hpp"

namespace beatsynth {

/// If every frequency fits the loop to its printed precision, all go back onto their bins.
/// Otherwise they stay as given, with a warning, and the table does not loop.
PhasorTable read_table(InputFile& file, Timing timing, const Warn& warn);

}  // namespace beatsynth
