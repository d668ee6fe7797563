// The length of a table's loop, where only its frequencies tell it.
#pragma once

#include <optional>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// The shortest whole number of frames in which every frequency makes whole cycles, if each may be
/// off by `error_hz`. Clusters keep their own length beside a few stray rows. Nothing if a search
/// of bounded length finds none.
std::optional<Timing> find_loop_length(std::vector<double> frequencies_hz, double error_hz,
                                       int rate_hz);

}  // namespace beatsynth
