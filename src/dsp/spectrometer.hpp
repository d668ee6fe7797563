// The windowed spectrum that all analysis and transcription of recordings use.
#pragma once

#include <complex>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"

namespace beatsynth {

/// Hann-windowed spectra of `length` samples from `first` on, padded to the size, in which a sine
/// has its own amplitude. What lies outside the samples is silence. Serves one thread.
class Spectrometer {
 public:
  Spectrometer(int size, int rate_hz);

  [[nodiscard]] double bin_hz() const { return bin_hz_; }
  std::vector<float> amplitudes(std::span<const float> samples, int first, int length);
  /// In double precision, where the square of no float overflows or vanishes.
  std::vector<double> powers(std::span<const float> samples, int first, int length);
  /// With their phases. They are valid until the next call.
  std::span<const std::complex<float>> transform(std::span<const float> samples, int first,
                                                 int length);

 private:
  double bin_hz_;
  RealFft fft_;
  Buffer<float> input_;
  Buffer<std::complex<float>> output_;
  std::vector<float> window_;
};

}  // namespace beatsynth
