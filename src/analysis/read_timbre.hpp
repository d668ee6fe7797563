// A timbre from a recording of one note, or from its saved analysis.
#pragma once

#include <filesystem>

#include "beatsynth/timbre.hpp"

namespace beatsynth {

/// The partials become exact harmonics, and absent ones are silent.
Timbre read_timbre(const std::filesystem::path& path, const Warn& warn,
                   const Progress& progress = {});

}  // namespace beatsynth
