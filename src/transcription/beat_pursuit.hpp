// Takes a passage apart into Risset beats, the strongest first, until little is left.
#pragma once

#include <optional>

#include "transcription/beats.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

/// Nothing, unless the passage is made of beats of one form that mostly stand apart.
std::optional<Beats> pursue_beats(Passage passage);

}  // namespace beatsynth
