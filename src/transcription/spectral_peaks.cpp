#include "transcription/spectral_peaks.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "dsp/spectral.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {
namespace {

// Peaks more than 80 dB below the strongest are ignored.
constexpr double faintest_peak = 1e-4;
// The side lobes of several partials add up, and those of a changing one are higher.
constexpr double side_lobe_margin = 2;

// The most that a Hann window leaks this many cycles per window away.
double hann_leak(double cycles) {
  const double beyond = std::max(cycles, 2.0);
  return 1 / (std::numbers::pi * beyond * (beyond * beyond - 1));
}

}  // namespace

PeakMeter::PeakMeter(int longest, int rate_hz, double lowest_hz, double highest_hz)
    : meter_(static_cast<int>(std::bit_ceil(2U * longest)), rate_hz),
      rate_hz_(rate_hz),
      lowest_hz_(lowest_hz),
      highest_hz_(highest_hz) {}

std::vector<SpectralPeak> PeakMeter::strongest(std::span<const float> samples, int first,
                                               int length, std::size_t count) {
  const std::vector<double> powers = meter_.powers(samples, first, length);
  std::vector<std::size_t> tops;
  for (std::size_t bin = 1; bin + 1 < powers.size(); ++bin) {
    if (powers[bin] > powers[bin - 1] && powers[bin] >= powers[bin + 1]) tops.push_back(bin);
  }
  const auto is_weaker = [&](std::size_t a, std::size_t b) { return powers[a] < powers[b]; };
  std::ranges::make_heap(tops, is_weaker);

  std::vector<SpectralPeak> peaks;
  for (; !tops.empty() && peaks.size() < count; tops.pop_back()) {
    std::ranges::pop_heap(tops, is_weaker);
    const std::size_t bin = tops.back();
    // In decibels, the window's main lobe is nearly a parabola. A notch beside it must not bend it.
    const auto level = [&](std::size_t at) {
      return std::log(std::max(powers[at] / powers[bin], 0.1)) / 2;
    };
    const double left = level(bin - 1);
    const double right = level(bin + 1);
    const double shift = left + right < 0 ? peak_offset(left, 0, right) : 0;
    const SpectralPeak peak{(static_cast<double>(bin) + shift) * meter_.bin_hz(),
                            std::sqrt(powers[bin]) * std::exp((right - left) * shift / 4)};
    if (peak.amplitude <
        std::max(silent_amplitude, peaks.empty() ? 0 : faintest_peak * peaks[0].amplitude))
      break;
    const auto hides = [&](const SpectralPeak& other) {
      const double cycles = std::abs(other.hz - peak.hz) * length / rate_hz_;
      return peak.amplitude < side_lobe_margin * hann_leak(cycles) * other.amplitude;
    };
    if (peak.hz >= lowest_hz_ && peak.hz <= highest_hz_ && std::ranges::none_of(peaks, hides))
      peaks.push_back(peak);
  }
  return peaks;
}

}  // namespace beatsynth
