// The table of what samplers play. Any periodic sound is the sum of its Fourier series, so the
// takes are folded round the loop, tails and all, and then transformed.
#pragma once

#include "beatsynth/synthesis.hpp"
#include "synth/fader.hpp"

namespace beatsynth {

/// Adds the sampled notes to a table for each fader, with `scale` as the amplitude of a plain note.
/// Every bin below half the rate gets a row. Returns whether any note can sound, also a muted one.
bool add_sampled_notes(const Piece& piece, const SynthesisOptions& options,
                       std::span<const Fader> faders, double scale, const Warn& warn,
                       std::span<Table> tables);

/// When the last of those notes has died away, in the seconds of the sound, if none comes round.
double end_of_sampled_notes_s(const Piece& piece, const SynthesisOptions& options);

}  // namespace beatsynth
