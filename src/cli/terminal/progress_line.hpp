// The line of text that tells how far a stage of a job has come.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace beatsynth::cli {

/// Such as "Building the table [#####     ]  50%, 3 s left", in at most `columns` characters. While
/// the share that is `done` is 0, it shows how long the stage has run.
std::string progress_line(std::string_view stage, double done, double elapsed_s, int columns);

/// Such as "Playing 0:03.2 of 0:08.0 [########            ] lap 2 of 4; Ctrl-C stops". The first
/// `lap` is 0.
std::string playing_line(double time_s, double length_s, std::int64_t lap,
                         std::optional<std::int64_t> laps);

}  // namespace beatsynth::cli
