#include "core/plain_fft.hpp"

#include <algorithm>

#include "core/phase.hpp"

namespace beatsynth {
namespace {

// `count` four-point transforms side by side, on interleaved real and imaginary parts. Inputs lie
// `gap` floats apart; outputs follow each other, turned by the powers of `twiddle`.
void butterflies(const float* __restrict in, std::ptrdiff_t gap, std::ptrdiff_t count,
                 std::complex<double> twiddle, float* __restrict out) {
  const std::complex<double> square = times(twiddle, twiddle);
  const std::complex<float> w1(twiddle);
  const std::complex<float> w2(square);
  const std::complex<float> w3(times(square, twiddle));
  const auto put = [&](std::ptrdiff_t at, float real, float imag, std::complex<float> w) {
    out[at] = real * w.real() - imag * w.imag();
    out[at + 1] = real * w.imag() + imag * w.real();
  };
  for (std::ptrdiff_t i = 0; i < 2 * count; i += 2) {
    const float* a = in + i;
    const float* b = a + gap;
    const float* c = b + gap;
    const float* d = c + gap;
    out[i] = (a[0] + c[0]) + (b[0] + d[0]);
    out[i + 1] = (a[1] + c[1]) + (b[1] + d[1]);
    put(i + 2 * count, (a[0] - c[0]) - (b[1] - d[1]), (a[1] - c[1]) + (b[0] - d[0]), w1);
    put(i + 4 * count, (a[0] + c[0]) - (b[0] + d[0]), (a[1] + c[1]) - (b[1] + d[1]), w2);
    put(i + 6 * count, (a[0] - c[0]) + (b[1] - d[1]), (a[1] - c[1]) - (b[0] - d[0]), w3);
  }
}

}  // namespace

PlainFft::PlainFft(int size) : twiddles_(size / 4) {
  const Phase step = phase_of_ratio(1, size);
  for (int i = 0; i < size / 4; ++i) twiddles_[i] = unit_phasor(i * step);
}

void PlainFft::inverse(std::complex<float>* spectrum, std::complex<float>* signal) const {
  const std::ptrdiff_t quarter = std::ssize(twiddles_);
  std::complex<float>* from = spectrum;
  std::complex<float>* to = signal;
  std::ptrdiff_t stride = 1;
  for (; stride <= quarter; stride *= 4) {
    for (std::ptrdiff_t at = 0; at < quarter; at += stride) {
      butterflies(reinterpret_cast<const float*>(from + at), 2 * quarter, stride, twiddles_[at],
                  reinterpret_cast<float*>(to + 4 * at));
    }
    std::swap(from, to);
  }
  if (stride == 2 * quarter) {
    for (std::ptrdiff_t at = 0; at < stride; ++at) {
      const std::complex<float> a = from[at];
      const std::complex<float> b = from[at + stride];
      signal[at] = a + b;
      signal[at + stride] = a - b;
    }
  } else if (from != signal) {
    std::copy_n(from, 4 * quarter, signal);
  }
}

}  // namespace beatsynth
