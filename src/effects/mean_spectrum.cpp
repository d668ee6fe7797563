// Welch's mean over Hann windows. What a sound does more slowly than a window is lost in it, so
// none of its rhythm remains.
#include "effects/mean_spectrum.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "base/numbers.hpp"
#include "dsp/phase.hpp"
#include "dsp/spectrometer.hpp"
#include "effects/formula_sound.hpp"

namespace beatsynth {
namespace {

constexpr double least_window_s = 0.5;
constexpr int fewest_window_frames = 256;
constexpr int windows_per_frame = 4;
// Each end fades over the time that holds this share of the energy. So a tone that is cut off does
// not spread into noise, and a drum keeps its attack.
constexpr double faded_energy_share = 0.05;

// A tone stands 13 dB above the median of the bins around it, and has most of its power nearby.
constexpr double least_tone_power = 20;
constexpr std::ptrdiff_t bins_around_tone = 48;
constexpr std::ptrdiff_t tone_reach_bins = 3;
constexpr double least_near_share = 0.8;

// Also removes each channel's DC offset, and returns the energy of all.
double centre(std::vector<std::vector<float>>& channels) {
  double energy = 0;
  for (std::vector<float>& channel : channels) {
    const double mean =
        std::accumulate(channel.begin(), channel.end(), 0.0) / static_cast<double>(channel.size());
    for (float& sample : channel) {
      sample = static_cast<float>(sample - mean);
      energy += static_cast<double>(sample) * sample;
    }
  }
  return energy;
}

void fade_ends(std::vector<std::vector<float>>& channels, double energy, std::int64_t longest) {
  const std::int64_t frames = std::ssize(channels.front());
  for (const bool is_end : {false, true}) {
    const auto frame_at = [&](std::int64_t depth) { return is_end ? frames - 1 - depth : depth; };
    std::int64_t length = 0;
    for (double passed = 0;
         length < std::min(longest, frames) && passed < faded_energy_share * energy; ++length) {
      for (const std::vector<float>& channel : channels)
        passed += std::pow(channel[frame_at(length)], 2);
    }
    for (std::int64_t depth = 0; depth < length; ++depth) {
      const double level = fade(static_cast<double>(depth + 1) / static_cast<double>(length));
      for (std::vector<float>& channel : channels)
        channel[frame_at(depth)] *= static_cast<float>(level);
    }
  }
}

std::vector<CrossPower> sum_windows(std::span<const std::vector<float>> channels, int size,
                                    int rate_hz, const Progress& progress) {
  Spectrometer left_meter(size, rate_hz);
  Spectrometer right_meter(size, rate_hz);
  std::vector<CrossPower> sums(size / 2 + 1);
  const auto frames = static_cast<int>(channels.front().size());
  const int hop = size / windows_per_frame;
  for (int first = hop - size; first < frames; first += hop) {
    if (progress) progress(std::max(0.0, static_cast<double>(first) / frames));
    const auto lefts = left_meter.transform(channels.front(), first, size);
    const auto rights = channels.size() > 1 ? right_meter.transform(channels.back(), first, size)
                                            : decltype(lefts){};
    for (std::size_t bin = 0; bin < sums.size(); ++bin) {
      const std::complex<double> left = lefts[bin];
      const std::complex<double> right = rights.empty() ? 0 : rights[bin];
      sums[bin].add({std::norm(left), std::norm(right), times(right, std::conj(left))}, 1);
    }
  }
  return sums;
}

// With random phases, the few bins of a tone would beat against each other. So what such a peak has
// above the noise around it becomes one cosine.
void take_tone(std::span<const double> powers, std::ptrdiff_t peak, MeanSpectrum& spectrum) {
  const std::ptrdiff_t size = std::ssize(powers);
  std::vector<double> around(powers.begin() + std::max<std::ptrdiff_t>(0, peak - bins_around_tone),
                             powers.begin() + std::min(size, peak + bins_around_tone + 1));
  const double floor = median(around);
  if (powers[peak] <= least_tone_power * floor) return;

  // A bin between two peaks counts for the upper one.
  std::ptrdiff_t first = peak;
  std::ptrdiff_t end = peak + 1;
  while (first > 0 && powers[first - 1] < powers[first] && powers[first - 1] > floor) --first;
  while (end + 1 < size && powers[end + 1] < powers[end] && powers[end] > floor) ++end;
  double all = 0;
  double near = 0;
  double moment = 0;
  for (std::ptrdiff_t bin = first; bin < end; ++bin) {
    const double excess = powers[bin] - floor;
    all += excess;
    if (std::abs(bin - peak) > tone_reach_bins) continue;
    near += excess;
    moment += excess * static_cast<double>(bin);
  }
  if (near < least_near_share * all) return;

  SteadyTone& tone = spectrum.tones.emplace_back(SteadyTone{spectrum.bin_hz * moment / near});
  for (std::ptrdiff_t bin = first; bin < end; ++bin) {
    const CrossPower whole = std::exchange(spectrum.noise[bin], {});
    tone.power.add(whole, 1 - floor / powers[bin]);
    spectrum.noise[bin].add(whole, floor / powers[bin]);
  }
}

}  // namespace

MeanSpectrum mean_spectrum(std::vector<std::vector<float>> channels, int rate_hz,
                           const Progress& progress) {
  const auto frames = static_cast<double>(channels.front().size());
  const double energy = centre(channels);
  const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(
      std::max<double>(fewest_window_frames, std::min(frames, least_window_s * rate_hz)))));
  fade_ends(channels, energy, size / 2);
  const std::vector<CrossPower> sums = sum_windows(channels, size, rate_hz, progress);
  double total = 0;
  for (const CrossPower& sum : sums) total += sum.total();
  if (total == 0) return {};

  MeanSpectrum spectrum{static_cast<double>(rate_hz) / size, std::vector<CrossPower>(sums.size())};
  std::vector<double> powers(sums.size());
  for (std::size_t bin = 0; bin < sums.size(); ++bin) {
    spectrum.noise[bin].add(sums[bin], energy / frames / total);
    powers[bin] = spectrum.noise[bin].total();
  }
  for (std::ptrdiff_t bin = 1; bin + 1 < std::ssize(powers); ++bin) {
    if (powers[bin] > powers[bin - 1] && powers[bin] >= powers[bin + 1])
      take_tone(powers, bin, spectrum);
  }
  return spectrum;
}

}  // namespace beatsynth
