#include "dsp/spectrometer.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/phase.hpp"

namespace beatsynth {

Spectrometer::Spectrometer(int size, int rate_hz)
    : bin_hz_(static_cast<double>(rate_hz) / size),
      fft_(size),
      input_(size),
      output_(size / 2 + 1) {}

std::span<const std::complex<float>> Spectrometer::transform(std::span<const float> samples,
                                                             int first, int length) {
  if (std::ssize(window_) != length) {
    window_.resize(length);
    for (int n = 0; n < length; ++n)
      window_[n] = static_cast<float>(2 * (1 - unit_phasor((n + 0.5) / length).real()) / length);
  }
  std::ranges::fill(input_.span(), 0);
  const int end = std::min(length, static_cast<int>(samples.size()) - first);
  for (int n = std::max(0, -first); n < end; ++n) input_[n] = samples[first + n] * window_[n];
  fft_.forward(input_.data(), output_.data());
  return output_.span();
}

std::vector<float> Spectrometer::amplitudes(std::span<const float> samples, int first, int length) {
  const auto bins = transform(samples, first, length);
  std::vector<float> values(bins.size());
  std::ranges::transform(bins, values.begin(), [](std::complex<float> bin) {
    return std::sqrt(bin.real() * bin.real() + bin.imag() * bin.imag());
  });
  return values;
}

std::vector<double> Spectrometer::powers(std::span<const float> samples, int first, int length) {
  const auto bins = transform(samples, first, length);
  std::vector<double> values(bins.size());
  std::ranges::transform(bins, values.begin(),
                         [](std::complex<double> bin) { return std::norm(bin); });
  return values;
}

}  // namespace beatsynth
