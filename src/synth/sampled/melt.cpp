#include "synth/sampled/melt.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

// Nine tenths of the energy under an instrument's window pass in this many loops over its cosines.
constexpr double melted_loops_times_cosines = 2.4;
// At its top, a blur is as dense as an even spread over this share of its time.
constexpr double even_share_of_blur = 0.72;
constexpr std::int64_t level_block_frames = 512;

}  // namespace

double melting_blur_s(std::int64_t cosines, double seconds) {
  return cosines == 0
             ? 0
             : std::min(melted_loops_times_cosines * seconds / static_cast<double>(cosines),
                        limits::max_seconds);
}

double melting_boost(const Take& take, double blur_frames, std::int64_t loop_frames) {
  const double spread_frames =
      std::min(even_share_of_blur * blur_frames, static_cast<double>(loop_frames));
  const std::int64_t spread =
      std::max<std::int64_t>(1, std::llround(spread_frames / level_block_frames));
  const std::int64_t frames = std::ssize(take.front());

  // The energy before each block.
  std::vector<double> passed{0};
  double loudest = 0;
  double most_in_spread = 0;
  for (std::int64_t first = 0; first < frames; first += level_block_frames) {
    const auto count = static_cast<int>(std::min(level_block_frames, frames - first));
    double energy = 0;
    for (const std::span<const float> channel : take) {
      if (!channel.empty())
        energy += best_kernels().dot_product(&channel[first], &channel[first], count);
    }
    passed.push_back(passed.back() + energy);
    loudest = std::max(loudest, energy);
    most_in_spread = std::max(
        most_in_spread,
        passed.back() - passed[std::max<std::int64_t>(0, std::ssize(passed) - 1 - spread)]);
  }
  return most_in_spread > 0 ? std::sqrt(loudest * static_cast<double>(spread) / most_in_spread) : 1;
}

}  // namespace beatsynth
