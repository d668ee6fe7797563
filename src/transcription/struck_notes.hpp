// Notes and chords of steady pitch: at each onset, the pitches that sound and did not before.
#pragma once

#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

/// At most `voices` notes start together.
std::vector<HeardNote> find_struck_notes(const Passage& passage, int voices);

}  // namespace beatsynth
