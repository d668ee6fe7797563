// One voice whose pitch wanders, as in singing: notes are the level stretches of its pitch curve.
#pragma once

#include <optional>
#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

/// Nothing, unless the passage is such a voice.
std::optional<std::vector<HeardNote>> find_sung_notes(const Passage& passage);

}  // namespace beatsynth
