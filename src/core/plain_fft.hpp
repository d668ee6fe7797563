// A complex inverse transform for jobs that are over before FFTW's planner has started up.
#pragma once

#include <complex>
#include <vector>

namespace beatsynth {

/// Stockham's algorithm, in radix 4. The size is a power of two, at least 4.
class PlainFft {
 public:
  explicit PlainFft(int size);

  /// Unnormalised. Destroys the spectrum.
  void inverse(std::complex<float>* spectrum, std::complex<float>* signal) const;

 private:
  /// The first quarter of the unit circle.
  std::vector<std::complex<double>> twiddles_;
};

}  // namespace beatsynth
