#include "synth/instrument/blur.hpp"

#include <algorithm>
#include <complex>
#include <utility>

#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"
#include "dsp/spectral.hpp"

namespace beatsynth {
namespace {

// The main lobe of a Blackman window that lasts 6 / N of the loop is N cosines wide.
constexpr double blur_loops_times_cosines = 6;

// A shorter window has only one weight that counts.
constexpr double shortest_blur_samples = 4;

// The phasor of `step` turns a sample, at index i of a signal whose middle is at phase 0.
std::complex<double> from_middle(double step, std::size_t i, std::size_t size) {
  return unit_phasor(step * (static_cast<double>(i) - static_cast<double>(size - 1) / 2));
}

}  // namespace

double blur_samples(std::int64_t cosines, std::int64_t loop_samples) {
  return blur_loops_times_cosines * static_cast<double>(loop_samples) /
         static_cast<double>(std::max(cosines, fewest_blur_cosines));
}

std::vector<float> blur_window(double samples) {
  const auto reach = static_cast<std::int64_t>(samples / 2);
  std::vector<float> window(2 * reach + 1);
  for (std::int64_t i = 0; i <= reach; ++i) {
    const double cosine = unit_phasor(static_cast<double>(i) / samples).real();
    window[reach - i] = window[reach + i] =
        static_cast<float>(blackman(cosine) / (blackman_mean * samples));
  }
  return window;
}

std::vector<float> blur_levels(std::int64_t cosines, std::int64_t loop_samples) {
  const double samples = blur_samples(cosines, loop_samples);
  if (samples < shortest_blur_samples) return {};
  std::vector<float> window = blur_window(samples);
  if (cosines >= fewest_blur_cosines) return window;

  const auto size = static_cast<double>(loop_samples);
  std::vector<std::complex<double>> beat(loop_samples);
  for (std::int64_t k = 0; k < cosines; ++k) {
    const double step = static_cast<double>(2 * k + 1 - cosines) / (2 * size);
    double weight = 0;
    for (std::size_t i = 0; i < window.size(); ++i)
      weight += window[i] * from_middle(step, i, window.size()).real() / size;
    for (std::size_t i = 0; i < beat.size(); ++i)
      beat[i] += weight * from_middle(step, i, beat.size());
  }
  window.resize(beat.size());
  for (std::size_t i = 0; i < beat.size(); ++i) window[i] = static_cast<float>(std::abs(beat[i]));
  return window;
}

std::vector<float> convolved(std::span<const float> longer, std::span<const float> shorter) {
  if (longer.size() < shorter.size()) std::swap(longer, shorter);
  const std::size_t count = longer.size() + shorter.size() + 1;
  std::vector<float> padded(shorter.size() + count + convolution_step);
  std::ranges::copy(longer, &padded[shorter.size() + 1]);
  std::vector<float> sums(count + convolution_step);
  best_kernels().convolve(&padded[shorter.size()], shorter.data(), static_cast<int>(shorter.size()),
                          static_cast<std::ptrdiff_t>(count), sums.data());
  sums.resize(count);
  return sums;
}

std::vector<float> blurred_round_loop(std::span<const float> levels, std::span<const float> blur,
                                      std::size_t loop_samples) {
  std::vector<float> sums = convolved(levels, blur);
  for (std::size_t i = sums.size(); i-- > loop_samples;) sums[i - loop_samples] += sums[i];
  sums.resize(std::min(sums.size(), loop_samples));
  return sums;
}

}  // namespace beatsynth
