// The Kaiser-Bessel window that interpolates between the points of a twice oversampled grid, in
// time (hops) as well as in frequency (cells). Its aliases lie below -125 dB.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include "simd/kernels.hpp"

namespace beatsynth {

/// `Width` functions on [0, 1], as cubic pieces that are cheap to evaluate side by side.
template <std::size_t Width>
class CubicPieces {
 public:
  /// `exact(i, x)` is function i at x.
  template <class Function>
  explicit CubicPieces(Function exact) {
    for (int piece = 0; piece < pieces; ++piece) {
      for (std::size_t i = 0; i < Width; ++i) {
        const auto at = [&](int third) { return exact(i, (piece + third / 3.0) / pieces); };
        const std::array<double, 4> y{at(0), at(1), at(2), at(3)};
        auto& powers = coefficients_[piece];
        powers[0][i] = static_cast<float>(y[0]);
        powers[1][i] = static_cast<float>(-5.5 * y[0] + 9 * y[1] - 4.5 * y[2] + y[3]);
        powers[2][i] = static_cast<float>(9 * y[0] - 22.5 * y[1] + 18 * y[2] - 4.5 * y[3]);
        powers[3][i] = static_cast<float>(4.5 * (y[3] - y[0]) + 13.5 * (y[1] - y[2]));
      }
    }
  }

  std::array<float, Width> operator()(double x) const {
    const int piece = x < 1 ? static_cast<int>(x * pieces) : pieces - 1;
    const auto t = static_cast<float>(x * pieces - piece);
    const auto& powers = coefficients_[piece];
    std::array<float, Width> values{};
    for (std::size_t i = 0; i < Width; ++i) {
      values[i] = powers[0][i] + t * (powers[1][i] + t * (powers[2][i] + t * powers[3][i]));
    }
    return values;
  }

 private:
  static constexpr int pieces = 16;
  std::array<std::array<std::array<float, Width>, 4>, pieces> coefficients_{};
};

class Window {
 public:
  /// Of the taps around a position, this many lie before the grid point at or below it.
  static constexpr int taps_before = window_taps / 2 - 1;

  Window();

  /// The weights of the grid points around a position that lies `fraction` past one of them.
  [[nodiscard]] std::array<float, window_taps> weights(double fraction) const {
    return weights_(fraction);
  }
  /// Undoes the window's loss at a frequency of up to 1/4 cycle per grid point, either way.
  [[nodiscard]] float boost(double cycles_per_point) const {
    return boost_(4 * std::abs(cycles_per_point))[0];
  }

 private:
  CubicPieces<window_taps> weights_;
  CubicPieces<1> boost_;
};

}  // namespace beatsynth
