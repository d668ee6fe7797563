// The window that interpolates in time, between hops, and in frequency, between the points of a
// grid. Its aliases lie below -125 dB. Here it is laid out as each kernel reads it.
#pragma once

#include "base/buffer.hpp"
#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

class Window {
 public:
  /// Of the taps around a position, this many lie before the grid point at or below it.
  static constexpr int taps_before = window_taps / 2 - 1;

  Window();

  [[nodiscard]] const WindowPolynomials& polynomials() const { return polynomials_; }
  /// Undoes the window's loss at a frequency of up to 1/4 cycle per grid point, either way.
  [[nodiscard]] float boost(float cycles_per_point) const {
    const float x = 32 * cycles_per_point * cycles_per_point - 1;
    float sum = 0;
    for (int power = window_terms - 1; power >= 0; --power)
      sum = sum * x + polynomials_.boost[power];
    return sum;
  }
  /// For Kernels::blend_rows.
  [[nodiscard]] Buffer<float> blend_weights(int hop, int lanes) const;
  /// For Kernels::loudest_probe.
  [[nodiscard]] Buffer<float> probe_weights() const;

 private:
  /// Around a position that lies `fraction` past a grid point.
  [[nodiscard]] float weight(int tap, double fraction) const;

  WindowPolynomials polynomials_{};
};

}  // namespace beatsynth
