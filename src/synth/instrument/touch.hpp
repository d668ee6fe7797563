// What a player's touch does beyond the measurements: sharp attacks, and darker soft notes.
#pragma once

#include "synth/instrument/sound_model.hpp"

namespace beatsynth {

/// A hammer's or a pick's first peaks stand far above the mean level, which is all that is
/// measured.
void sharpen_attack(Instrument instrument, Zone& zone);

/// The value of Voice::tilt_corner_hz.
double tilt_corner_hz(Instrument instrument, const Zone& zone, double key_hz);

}  // namespace beatsynth
