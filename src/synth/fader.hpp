// How loud each note is in one of the tables that a piece is summed into.
#pragma once

#include <functional>

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// The factor on a part's note with that onset, in the place of the part's gain.
using Fader = std::function<double(const Part& part, double onset_s)>;

inline double own_gain(const Part& part, double /*onset_s*/) { return part.gain; }

}  // namespace beatsynth
