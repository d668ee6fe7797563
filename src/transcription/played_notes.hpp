// The notes of instruments and voices.
#pragma once

#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

/// A note that sounds when the passage begins has its onset there.
std::vector<HeardNote> find_played_notes(Passage passage, int threads);

}  // namespace beatsynth
