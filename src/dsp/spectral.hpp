// Small formulas that synthesis and analysis share.
#pragma once

namespace beatsynth {

inline constexpr double blackman_mean = 0.42;

/// The Blackman window, from the cosine of an angle that is 0 at its middle and pi at its ends.
inline double blackman(double cosine) { return 0.34 + cosine * (0.5 + 0.16 * cosine); }

/// How many bins above `top` the parabola through three neighbouring bins peaks.
inline double peak_offset(double left, double top, double right) {
  return (right - left) / (2 * (2 * top - left - right));
}

}  // namespace beatsynth
