#include "transcription/onsets.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beatsynth {
namespace {

// Bands are a quarter tone wide, or one bin.
constexpr double band_ratio = 1.03;
constexpr int lowest_bin = 2;
// Relative to the surrounding level: fainter partials hardly count.
constexpr double floor_level = 0.003;
constexpr int lag_steps = 3;
constexpr int apart_steps = 5;
constexpr double attack_foot = 0.5;
constexpr int context_steps = 20;
constexpr double min_excess = 0.04;
constexpr double min_contrast = 1.3;

std::vector<float> bands_of(const std::vector<float>& spectrum) {
  std::vector<float> bands;
  for (int bin = lowest_bin; bin < std::ssize(spectrum);) {
    const int end =
        std::clamp(static_cast<int>(bin * band_ratio), bin + 1, static_cast<int>(spectrum.size()));
    bands.push_back(*std::max_element(spectrum.begin() + bin, spectrum.begin() + end));
    bin = end;
  }
  return bands;
}

// A band is compared with the loudest of its earlier neighbours, so vibrato is no rise.
std::vector<double> spectral_rise(const Passage& passage) {
  std::vector<std::vector<float>> bands(
      lag_steps, std::vector<float>(bands_of(passage.quick.steps[0]).size()));
  std::vector<double> rise;
  for (int step = 0; step < passage.steps(); ++step) {
    const auto& now = bands.emplace_back(bands_of(passage.quick.steps[step]));
    const auto& before = bands[step];
    const double floor = floor_level * passage.surrounding_levels[step];
    double sum = 0;
    for (std::size_t band = 1; band + 1 < now.size(); ++band) {
      const float earlier = std::max({before[band - 1], before[band], before[band + 1]});
      if (now[band] > earlier) sum += std::log((now[band] + floor) / (earlier + floor));
    }
    rise.push_back(sum / static_cast<double>(now.size()));
  }
  return rise;
}

}  // namespace

std::vector<Onset> find_onsets(const Passage& passage) {
  const std::vector<double> rise = spectral_rise(passage);
  const auto around = [&](int step, int reach) {
    return std::span(rise.begin() + std::max(0, step - reach),
                     rise.begin() + std::min(passage.steps(), step + reach + 1));
  };
  std::vector<Onset> onsets;
  for (int step = 0; step < passage.steps(); ++step) {
    if (&*std::ranges::max_element(around(step, apart_steps)) != &rise[step]) continue;
    const auto context = around(step, context_steps);
    const double mean =
        std::accumulate(context.begin(), context.end(), 0.0) / static_cast<double>(context.size());
    if (rise[step] <= min_contrast * mean + min_excess) continue;
    // A slow attack began well before its steepest moment.
    int start = step;
    while (start > std::max(0, step - apart_steps) && rise[start - 1] > attack_foot * rise[step])
      --start;
    onsets.push_back({start, rise[step]});
  }
  // The start of a recording is a rise from nothing, and a note only if no attack follows at once.
  if (onsets.size() > 1 && onsets[0].step < lag_steps && onsets[1].step < 2 * apart_steps)
    onsets.erase(onsets.begin());
  return onsets;
}

}  // namespace beatsynth
