// Parts repeats of a pitch that run together, given that they are all equally strong.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "transcription/beat.hpp"

namespace beatsynth {

/// Looks for beats of one amplitude and one pitch near `hz` that explain the band better than
/// `run`, which is in order of time and must have been subtracted from the band.
std::optional<std::vector<Beat>> fit_even_run(Baseband band, const BeatForm& form,
                                              std::span<const Beat> run, double hz,
                                              double amplitude);

}  // namespace beatsynth
