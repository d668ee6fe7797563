// The spectrum of an impulse response at any frequency, as a non-uniform Fourier transform: one
// transform on a fine grid, and a few of its points for each frequency. Its error is below -110 dB.
#pragma once

#include <array>
#include <complex>
#include <span>
#include <vector>

#include "beatsynth/cosines.hpp"

namespace beatsynth {

class Room::Spectrum {
 public:
  /// One signal for each channel, or one for both. They have the same length.
  Spectrum(std::span<const std::vector<float>> channels, int rate_hz);

  /// The left and the right response at `hz`. Both are 0 from half the response's sample rate on.
  [[nodiscard]] std::array<std::complex<float>, 2> at(double hz) const;

 private:
  static constexpr int taps = 8;
  static constexpr int terms = 8;

  double nyquist_hz_;
  double points_per_hz_ = 0;
  /// The real and imaginary part for each channel, from taps / 2 points below 0 Hz on.
  std::vector<std::array<float, 4>> points_;
  /// The coefficients of each tap's weight as a polynomial, highest power first.
  std::array<std::array<float, taps>, terms> polynomials_{};
};

}  // namespace beatsynth
