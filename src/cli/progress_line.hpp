// The line of text that tells how far a stage of a job has come.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beatsynth::cli {

/// Such as "Building the table [#####     ]  50%, 3 s left", in at most `columns` characters. A
/// stage that cannot tell what share is `done` shows how long it has run.
std::string progress_line(std::string_view stage, std::optional<double> done, double elapsed_s,
                          int columns);

}  // namespace beatsynth::cli
