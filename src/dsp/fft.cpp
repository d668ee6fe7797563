#include "dsp/fft.hpp"

#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// For j < count, the cell of exp(2 pi i * j * lane / period).
Buffer<float> lane_turns(int count, int period, int lanes) {
  Buffer<float> cells(std::size_t{2} * lanes * count);
  const Phase step = phase_of_ratio(1, period);
  for (std::int64_t j = 0; j < count; ++j) {
    for (int lane = 0; lane < lanes; ++lane) {
      const std::complex<float> turn(unit_phasor(j * lane * step));
      cells[2 * j * lanes + lane] = turn.real();
      cells[(2 * j + 1) * lanes + lane] = turn.imag();
    }
  }
  return cells;
}

}  // namespace

template <class Real>
CellFftTables<Real>::CellFftTables(int size) : places_(size) {
  // A result's place is its number with the bits reversed.
  for (int i = 1; i < size; ++i) places_[i] = places_[i / 2] / 2 + i % 2 * (size / 2);

  twiddles_.reserve(2 * (size + size / (fft_radix - 1)));
  for (int block = size; block > longest_last_pass; block /= fft_radix) {
    const Phase step = phase_of_ratio(1, block);
    for (std::int64_t j = 0; j < block / fft_radix; ++j) {
      std::array<std::complex<double>, fft_radix> powers{1.0, unit_phasor(j * step)};
      for (int i = 2; i < fft_radix; ++i) powers[i] = times(powers[i / 2], powers[i - i / 2]);
      for (int i = 0; i < fft_radix; ++i) {
        const std::complex<Real> power(powers[places_[i * (size / fft_radix)]]);
        twiddles_.push_back(power.real());
        twiddles_.push_back(power.imag());
      }
    }
  }
}

template class CellFftTables<float>;
template class CellFftTables<double>;

Fft::Fft(int size, const Kernels& kernels)
    : kernels_(kernels),
      cells_(size / kernels.float_lanes),
      fine_(lane_turns(kernels.float_lanes, size, kernels.float_lanes)),
      coarse_(lane_turns(cells_.view().size / kernels.float_lanes, cells_.view().size,
                         kernels.float_lanes)) {}

void Fft::inverse(Planes<const float> spectrum, float* work, int first, int count,
                  Planes<float> signal) const {
  kernels_.pack_points(spectrum, size(), work);
  kernels_.transform_points(view(), work, first, count, signal);
}

// Swapping the real and imaginary parts turns a transform round.
void Fft::forward(Planes<float> values, float* work, int first) const {
  inverse({values.imag, values.real}, work, first, size(), {values.imag, values.real});
}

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
