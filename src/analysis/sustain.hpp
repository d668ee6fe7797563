// Finds the sustained part of a note and reads it, in memory that does not grow with the file.
#pragma once

#include <optional>
#include <vector>

#include "audio/read/recording.hpp"

namespace beatsynth {

struct Excerpt {
  int rate_hz = 0;
  double from_s = 0;
  /// Without DC.
  std::vector<float> samples;
};

/// An end that is not given is found from the loudness. The excerpt of silence is empty.
Excerpt read_sustain(Recording& recording, std::optional<double> from_s, std::optional<double> to_s,
                     const Warn& warn, const Progress& progress);

}  // namespace beatsynth
