// The spectrum of an impulse response at any frequency, as a non-uniform Fourier transform: one
// transform on a fine grid, and a few of its points for each frequency. Its error is below -110 dB.
#pragma once

#include <span>
#include <vector>

#include "beatsynth/cosines.hpp"
#include "dsp/window.hpp"

namespace beatsynth {

class Room::Spectrum {
 public:
  /// One signal for each channel, or one for both. They have the same length.
  Spectrum(std::span<const std::vector<float>> channels, int rate_hz);

  /// The responses at up to response_batch frequencies, which count in units of `unit_hz`. They are
  /// 0 from half the response's sample rate on.
  void read(std::span<const double> frequencies, double unit_hz, Responses& out) const;

 private:
  Window window_;
  int rate_hz_;
  /// Of the transform.
  int size_;
  /// From the first tap of 0 Hz to the last of half the rate, and then silence for a window
  /// and a vector.
  Buffer<float> points_;
};

}  // namespace beatsynth
