// The fixed bell over log frequency that Shepard tones lie under.
#pragma once

#include <cmath>
#include <numbers>
#include <vector>

#include "beatsynth/timbre.hpp"

namespace beatsynth {

/// A squared sine: 0 at both ends, so that partials enter and leave unheard.
struct ShepardBell {
  static constexpr double octaves = 9;
  double lowest_hz = 27.5;

  [[nodiscard]] static double amplitude(double octaves_up) {
    const double sine = std::sin(std::numbers::pi * octaves_up / octaves);
    return octaves_up > 0 && octaves_up < octaves ? sine * sine : 0;
  }

  /// Every frequency hz * ratio^n under the bell.
  [[nodiscard]] std::vector<Partial> partials(double hz, double ratio = 2) const {
    const double step = std::log2(ratio);
    const double start = std::log2(hz / lowest_hz);
    std::vector<Partial> partials;
    for (auto n = static_cast<int>(std::floor(-start / step)); start + n * step < octaves; ++n) {
      const double level = amplitude(start + n * step);
      if (level > 1e-12) partials.push_back({std::pow(ratio, n), level});
    }
    return partials;
  }
};

}  // namespace beatsynth
