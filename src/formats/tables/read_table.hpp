// A printed table, in any of its formats, as a table again.
#pragma once

#include <optional>

#include "os/input_file.hpp"
#include "table/table_view.hpp"

namespace beatsynth {

/// If every frequency fits the loop to its printed precision, all go back onto their bins.
/// Otherwise they stay as given, with a warning, and the table does not loop.
AnyTable read_table(InputFile& file, Timing timing, const Warn& warn);

/// The same at the length that JSON states, or else the shortest in which the table loops. Without
/// `rate_hz`, the rate is JSON's or the usual one.
AnyTable read_timed_table(InputFile& file, std::optional<int> rate_hz, const Warn& warn);

}  // namespace beatsynth
