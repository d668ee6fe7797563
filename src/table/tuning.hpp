// The warning for a pitch that a short loop puts out of tune.
#pragma once

#include <cmath>

#include "beatsynth/error.hpp"
#include "core/format.hpp"
#include "core/pitch.hpp"

namespace beatsynth {

inline void warn_of_mistuning(double wanted_hz, double placed_hz, double seconds,
                              const Warn& warn) {
  constexpr double audible_cents = 10;
  const double cents = cents_of_ratio(1 + std::abs(placed_hz - wanted_hz) / wanted_hz);
  if (cents <= audible_cents) return;
  warn(
      formatted("in a loop of {:g} s the pitch {:.4g} Hz may be {:.0f} cents out of tune; a "
                "longer loop cures that",
                seconds, wanted_hz, cents));
}

}  // namespace beatsynth
