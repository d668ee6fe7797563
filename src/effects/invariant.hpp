// Van Brink's sound that is the same at any speed: frame n is sin(2 pi F ln n).
#pragma once

#include "effects/formula_sound.hpp"
#include "effects/glide.hpp"

namespace beatsynth {

/// The frequency is `hz_at_one_second` divided by the time.
FormulaSound invariant_sound(Timing timing, double hz_at_one_second);

Glide invariant_glide(Timing timing, double hz_at_one_second);

}  // namespace beatsynth
