// Notes that are Risset beats: each swells and fades symmetrically, and its onset is its peak.
#pragma once

#include <optional>
#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

/// Nothing, unless the passage is made of such notes.
std::optional<std::vector<HeardNote>> find_beat_notes(Passage passage);

}  // namespace beatsynth
