// A range of a piece as a piece of its own.
#pragma once

#include "beatsynth/arrangement.hpp"
#include "music/curve.hpp"

namespace beatsynth {

/// Moves the piece so that the range becomes all of it. That may reach outside the piece, but no
/// note may start before it.
void reframe(Score& score, TimeRange range);
void reframe(Arrangement& arrangement, TimeRange range);

/// The same, with the notes that start in the range, cut off at its end. Also kept is a pitched
/// note that is already sounding, if half of it lies in the range or it fills half of that. A
/// note that is played a moment early counts as on time, at both ends.
void keep_range(Score& score, TimeRange range);
void keep_range(Arrangement& arrangement, TimeRange range);

/// From the first onset to the end of the last note. Without notes, from infinity to 0.
TimeRange sounding_range(const Score& score);

}  // namespace beatsynth
