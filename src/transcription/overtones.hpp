// Tells the notes of a loop of beats from the partials of its timbre.
#pragma once

#include <span>
#include <vector>

#include "transcription/beat.hpp"

namespace beatsynth {

/// Beats that start together, from the lowest.
using Chord = std::vector<Beat>;

/// Takes out of each chord what lies above nearly every lowest note. What is left of a beat has a
/// real phasor. The chords are in order of time, and none is empty.
void take_out_overtones(std::span<Chord> chords, const BeatForm& form);

}  // namespace beatsynth
