// A timbre from a recording of one note, or from its saved analysis.
#pragma once

#include <filesystem>

#include "beatsynth/timbre.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// The partials become exact harmonics, and absent ones are silent.
Timbre read_timbre(const std::filesystem::path& path, const Warn& warn,
                   const Progress& progress = {});

/// The same for a file that is known not to be a recording.
Timbre read_json_timbre(InputFile& file);

}  // namespace beatsynth
