// Knows the timbres that have partials below their note, in a loop of beats.
#pragma once

#include <span>

#include "transcription/overtones.hpp"

namespace beatsynth {

/// If the chords are played with `bell` or `shepard`, leaves only their notes and returns true.
/// Shepard tones have no octave, and get the one from middle C up.
bool take_out_undertones(std::span<Chord> chords, const BeatForm& form);

}  // namespace beatsynth
