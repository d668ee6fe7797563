#include "table/response_spectrum.hpp"

#include <algorithm>
#include <bit>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

// The window is accurate only within a quarter of the transform's length of time 0. Centring the
// response there would halve the length, but cost each frequency a phase correction.
constexpr std::size_t points_per_sample = 4;
constexpr std::size_t fewest_points = 64;

}  // namespace

Room::Spectrum::Spectrum(std::span<const std::vector<float>> channels, int rate_hz)
    : rate_hz_(rate_hz),
      size_(static_cast<int>(
          std::bit_ceil(std::max(points_per_sample * channels.front().size(), fewest_points)))),
      points_(std::size_t{response_parts} * (size_ / 2 + 2 * window_taps) + max_float_lanes) {
  const int points = size_ / 2 + window_taps;
  std::ranges::fill(points_.span().subspan(std::size_t{response_parts} * points), 0);
  RealFft fft(size_);
  const Buffer<std::complex<float>> bins(size_ / 2 + 1);
  const std::span signal(reinterpret_cast<float*>(bins.data()), size_);
  for (std::size_t channel = 0; channel < 2; ++channel) {
    if (channel < channels.size()) {
      const std::vector<float>& samples = channels[channel];
      const float per_sample = 1 / static_cast<float>(size_);
      for (int n = 0, end = static_cast<int>(samples.size()); n < end; ++n)
        signal[n] = samples[n] * window_.boost(static_cast<float>(n) * per_sample);
      std::ranges::fill(signal.subspan(samples.size()), 0);
      fft.forward(signal.data(), bins.data());
    }
    float* parts = &points_[2 * channel];
    for (int point = 0; point < points; ++point, parts += response_parts) {
      const int bin = (point - Window::taps_before) & (size_ - 1);
      const std::complex<float> value = bin <= size_ / 2 ? bins[bin] : std::conj(bins[size_ - bin]);
      parts[0] = value.real();
      parts[1] = value.imag();
    }
  }
}

void Room::Spectrum::read(std::span<const double> frequencies, double unit_hz,
                          Responses& out) const {
  const double end = size_ / 2.0;
  best_kernels().read_response({.window = &window_.polynomials(),
                                .points = points_.data(),
                                .points_per_unit = unit_hz * size_ / rate_hz_,
                                .end = end,
                                .silent_point = end + window_taps},
                               frequencies.data(), static_cast<int>(frequencies.size()), out);
}

}  // namespace beatsynth
