// A stretch of a piece as a piece of its own.
#pragma once

#include "beatsynth/arrangement.hpp"
#include "music/curve.hpp"

namespace beatsynth {

/// Moves the piece so that the stretch becomes all of it. That may reach outside the piece, but no
/// note may start before it.
void reframe(Score& score, Stretch stretch);
void reframe(Arrangement& arrangement, Stretch stretch);

/// The same, with the notes that start in the stretch, cut off at its end. Also kept is a pitched
/// note that is already sounding, if half of it lies in the stretch or it fills half of that. A
/// note that is played a moment early counts as on time, at both ends.
void keep_stretch(Score& score, Stretch stretch);
void keep_stretch(Arrangement& arrangement, Stretch stretch);

/// From the first onset to the end of the last note. Without notes, from infinity to 0.
Stretch sounding_stretch(const Score& score);

}  // namespace beatsynth
