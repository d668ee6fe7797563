// The Fourier transform of a real signal, by a complex one of half its size.
#pragma once

#include <complex>

#include "dsp/fft.hpp"

namespace beatsynth {

/// Unnormalised. `size` samples, a power of two, have size / 2 + 1 bins. It serves one thread.
class RealFft {
 public:
  explicit RealFft(int size);

  /// The spectrum may replace the signal.
  void forward(const float* signal, std::complex<float>* spectrum);
  /// The first and the last bin count as real.
  void inverse(const std::complex<float>* spectrum, float* signal);

 private:
  std::ptrdiff_t pairs_;
  /// A short signal is padded to the smallest Fft, whose every `stride_`-th bin is then its own.
  std::ptrdiff_t stride_;
  Fft fft_;
  /// exp(-2 pi i k / size) for k from 0 to size / 2.
  PlaneBuffer<float> twiddles_;
  PlaneBuffer<float> points_;
  Buffer<float> work_;
};

}  // namespace beatsynth
