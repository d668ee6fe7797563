// The even samples are the real parts of the points z, and the odd ones their imaginary parts. With
// M points and the twiddle w, bin k is (Z[k] + Z*[M-k]) / 2 - i w (Z[k] - Z*[M-k]) / 2.
#include "dsp/real_fft.hpp"

#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

RealFft::RealFft(int size)
    : pairs_(size / 2),
      stride_(std::max(1, 2 * Fft::min_size / size)),
      fft_(static_cast<int>(pairs_ * stride_), best_kernels()),
      twiddles_(pairs_ + 1),
      points_(pairs_ * stride_),
      work_(2 * pairs_ * stride_) {
  const auto [real, imag] = twiddles_.planes();
  const Phase step = phase_of_ratio(-1, size);
  for (std::ptrdiff_t k = 0; 2 * k <= pairs_; ++k) {
    const std::complex<float> twiddle(unit_phasor(k * step));
    real[pairs_ - k] = -twiddle.real();
    real[k] = twiddle.real();
    imag[k] = imag[pairs_ - k] = twiddle.imag();
  }
}

void RealFft::forward(const float* signal, std::complex<float>* spectrum) {
  const std::ptrdiff_t end = pairs_ * stride_;
  const auto [real, imag] = points_.planes();
  if (stride_ > 1) points_.clear(end);
  for (std::ptrdiff_t n = 0; n < pairs_; ++n) {
    real[n] = signal[2 * n];
    imag[n] = signal[2 * n + 1];
  }
  fft_.forward(points_.planes(), work_.data(), 0);
  real[end] = real[0];
  imag[end] = imag[0];

  const auto [cosine, sine] = twiddles_.view();
  auto* const parts = reinterpret_cast<float*>(spectrum);
  for (std::ptrdiff_t k = 0; k <= pairs_; ++k) {
    const std::ptrdiff_t at = k * stride_;
    const float odd_real = imag[at] + imag[end - at];
    const float odd_imag = real[end - at] - real[at];
    parts[2 * k] = (real[at] + real[end - at] + cosine[k] * odd_real - sine[k] * odd_imag) / 2;
    parts[2 * k + 1] = (imag[at] - imag[end - at] + cosine[k] * odd_imag + sine[k] * odd_real) / 2;
  }
}

void RealFft::inverse(const std::complex<float>* spectrum, float* signal) {
  const std::ptrdiff_t end = pairs_ * stride_;
  const auto [real, imag] = points_.planes();
  const auto [cosine, sine] = twiddles_.view();
  if (stride_ > 1) points_.clear(end);
  real[0] = spectrum[0].real() + spectrum[pairs_].real();
  imag[0] = spectrum[0].real() - spectrum[pairs_].real();
  for (std::ptrdiff_t k = 1; k < pairs_; ++k) {
    const std::complex<float> even = spectrum[k] + std::conj(spectrum[pairs_ - k]);
    const std::complex<float> odd = spectrum[k] - std::conj(spectrum[pairs_ - k]);
    real[k * stride_] = even.real() + sine[k] * odd.real() - cosine[k] * odd.imag();
    imag[k * stride_] = even.imag() + cosine[k] * odd.real() + sine[k] * odd.imag();
  }

  fft_.inverse(points_.view(), work_.data(), 0, static_cast<int>(end), points_.planes());
  for (std::ptrdiff_t n = 0; n < pairs_; ++n) {
    signal[2 * n] = real[n];
    signal[2 * n + 1] = imag[n];
  }
}

}  // namespace beatsynth
