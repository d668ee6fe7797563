// Sums of steady complex tones.
#pragma once

#include <vector>

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

/// One tone on each pitch. Unless `exact_pitch`, each goes to the nearest bin, so that it loops.
Table tone_table(const std::vector<double>& pitches_hz, const Timbre& timbre, Timing timing,
                 bool exact_pitch, const Warn& warn);

/// The key that a sampler should take a tone for.
int nearest_midi_key(double hz, double a4_hz);

/// These two throw OptionError past the limits of a tone or a grating.
void require_pitch(double hz, Timing timing);
void require_rows(double rows);

void warn_of_steady_partials(const Timbre& timbre, const Warn& warn);

}  // namespace beatsynth
