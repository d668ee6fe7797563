// The line of text that tells how far a stage of a job has come.
#pragma once

#include <string>
#include <string_view>

namespace beatsynth::cli {

/// Such as "Building the table [#####     ]  50%, 3 s left", in at most `columns` characters. While
/// the share that is `done` is 0, it shows how long the stage has run.
std::string progress_line(std::string_view stage, double done, double elapsed_s, int columns);

}  // namespace beatsynth::cli
