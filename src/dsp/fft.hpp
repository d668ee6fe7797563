// Unnormalised single-precision Fourier transforms of real signals: the only use of FFTW.
#pragma once

#include <complex>
#include <cstdint>
#include <memory>

struct fftwf_plan_s;

namespace beatsynth {

/// A plan for one size and direction. Any number of threads may run it at once, on separate input
/// and output arrays that have a Buffer's alignment. A real signal has size / 2 + 1 bins.
class Fft {
 public:
  enum class Kind : std::uint8_t { real_inverse, real_forward };

  Fft(Kind kind, int size);

  /// Destroys the spectrum.
  void inverse(std::complex<float>* spectrum, float* signal) const;
  void forward(float* signal, std::complex<float>* spectrum) const;

 private:
  struct Destroy {
    void operator()(fftwf_plan_s* plan) const;
  };

  std::unique_ptr<fftwf_plan_s, Destroy> plan_;
};

}  // namespace beatsynth
