#include "table/response_spectrum.hpp"

#include <algorithm>
#include <bit>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "dsp/kaiser.hpp"

namespace beatsynth {
namespace {

// The window is accurate only within a quarter of the transform's length of time 0. Centring the
// response there would halve the length, but cost each frequency a phase correction.
constexpr std::size_t points_per_sample = 4;
constexpr std::size_t fewest_points = 64;

}  // namespace

Room::Spectrum::Spectrum(std::span<const std::vector<float>> channels, int rate_hz)
    : nyquist_hz_(rate_hz / 2.0) {
  const Kaiser window(taps);
  for (int tap = 0; tap < taps; ++tap) {
    const std::vector<double> polynomial = window.polynomial(tap, terms);
    for (int term = 0; term < terms; ++term)
      polynomials_[terms - 1 - term][tap] = static_cast<float>(polynomial[term]);
  }

  const int size = static_cast<int>(
      std::bit_ceil(std::max(points_per_sample * channels.front().size(), fewest_points)));
  points_per_hz_ = static_cast<double>(size) / rate_hz;
  points_.resize(size / 2 + taps + 1);
  RealFft fft(size);
  const Buffer<std::complex<float>> bins(size / 2 + 1);
  const std::span signal(reinterpret_cast<float*>(bins.data()), size);
  for (std::size_t channel = 0; channel < 2; ++channel) {
    if (channel < channels.size()) {
      std::ranges::fill(signal, 0);
      for (int n = 0; n < std::ssize(channels[channel]); ++n)
        signal[n] =
            static_cast<float>(channels[channel][n] * window.boost(static_cast<double>(n) / size));
      fft.forward(signal.data(), bins.data());
    }
    for (int point = 0; point < std::ssize(points_); ++point) {
      const int bin = (point - taps / 2) & (size - 1);
      const std::complex<float> value = bin <= size / 2 ? bins[bin] : std::conj(bins[size - bin]);
      points_[point][2 * channel] = value.real();
      points_[point][2 * channel + 1] = value.imag();
    }
  }
}

std::array<std::complex<float>, 2> Room::Spectrum::at(double hz) const {
  if (!(hz >= 0 && hz < nyquist_hz_)) return {};
  const double position = hz * points_per_hz_;
  const auto below = static_cast<std::ptrdiff_t>(position);
  const auto place = static_cast<float>(2 * (position - static_cast<double>(below)) - 1);

  std::array<float, taps> weights{};
  for (const auto& coefficients : polynomials_) {
    for (int tap = 0; tap < taps; ++tap) weights[tap] = weights[tap] * place + coefficients[tap];
  }
  std::array<float, 4> sum{};
  for (int tap = 0; tap < taps; ++tap) {
    for (std::size_t i = 0; i < sum.size(); ++i)
      sum[i] += weights[tap] * points_[below + 1 + tap][i];
  }
  return {{{sum[0], sum[1]}, {sum[2], sum[3]}}};
}

}  // namespace beatsynth
