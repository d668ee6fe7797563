// The window that interpolates in time, between hops, and in frequency, between the points of a
// grid. Its aliases lie below -125 dB. Here it is laid out as each kernel reads it.
#pragma once

#include <vector>

#include "base/buffer.hpp"
#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

class Window {
 public:
  /// Of the taps around a position, this many lie before the grid point at or below it.
  static constexpr int taps_before = window_taps / 2 - 1;

  Window();

  [[nodiscard]] const WindowPolynomials& polynomials() const { return polynomials_; }
  /// Around a position that lies `fraction` past a grid point.
  [[nodiscard]] float weight(int tap, double fraction) const;
  /// Undoes the window's loss at a frequency of up to 1/4 cycle per grid point, either way.
  template <class Real>
  [[nodiscard]] Real boost(Real cycles_per_point) const {
    const Real x = 32 * cycles_per_point * cycles_per_point - 1;
    Real sum = 0;
    for (int power = window_terms - 1; power >= 0; --power)
      sum = sum * x + polynomials_.boost[power];
    return sum;
  }
  /// The factors on the rows that a grid's transform gives, from a quarter of its points before its
  /// time 0 on. They undo the window's loss, and the shift of the grid's 0 Hz to its middle.
  [[nodiscard]] std::vector<float> row_boosts(int rows, int grid_points) const;
  /// For Kernels::blend_rows.
  [[nodiscard]] Buffer<float> blend_weights(int hop, int lanes) const;
  /// For Kernels::loudest_probe.
  [[nodiscard]] Buffer<float> probe_weights() const;

 private:
  WindowPolynomials polynomials_{};
};

}  // namespace beatsynth
