// A timbre from a recording of one note, or from its saved analysis.
#pragma once

#include <filesystem>

#include "beatsynth/timbre.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// What read_timbre does with a file that is not a recording.
Timbre read_json_timbre(InputFile& file);

}  // namespace beatsynth
