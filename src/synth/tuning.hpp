// Where a pitch falls among a loop's bins, and the warning if that puts it out of tune.
#pragma once

#include <cmath>

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "music/pitch.hpp"

namespace beatsynth {

/// Keeps a product that should be whole from tipping over to the next bin.
inline constexpr double bin_slack = 1e-9;

/// The first bin of a cluster of `width` cosines around `centre` cycles.
inline double first_bin_of(double centre, double width) {
  return std::ceil(centre - width / 2 - bin_slack);
}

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
