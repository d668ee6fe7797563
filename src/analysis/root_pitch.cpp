// The pitch of a sample. A snare or a tom repeats well enough for a rough fundamental, so that
// counts only if its harmonics hold most of the whole sound's energy, attack included.
#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "analysis/analyze.hpp"
#include "analysis/steps.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "dsp/spectrometer.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// The sound starts at this share of its peak, and is heard for this long.
constexpr float onset_share = 0.02F;
constexpr double heard_s = 2;
// A harmonic reaches this share of its frequency to either side, which holds a vibrato, but no
// more than that share of the fundamental.
constexpr double harmonic_reach = 0.03;
constexpr double most_reach = 0.2;
constexpr double least_harmonic_share = 0.5;
// If the strongest partial is a higher one, the fundamental is a chance fit to a bell or a cymbal.
constexpr std::size_t highest_strongest = 12;
// The pitch is that of the lowest harmonic within 10 dB of the strongest.
constexpr double least_guide_share = 0.1;

struct HarmonicSums {
  double power = 0;
  double power_times_hz = 0;
};

// The lowest harmonic comes first.
std::vector<HarmonicSums> sum_harmonics(std::span<const double> powers, double bin_hz,
                                        double f0_hz) {
  std::vector<HarmonicSums> sums(1);
  for (std::size_t bin = 1; bin < powers.size(); ++bin) {
    const double hz = bin_hz * static_cast<double>(bin);
    const double number = std::max(1.0, std::round(hz / f0_hz));
    if (std::abs(hz - number * f0_hz) > std::min(harmonic_reach * hz, most_reach * f0_hz)) continue;
    sums.resize(static_cast<std::size_t>(number));
    sums.back().power += powers[bin];
    sums.back().power_times_hz += powers[bin] * hz;
  }
  return sums;
}

}  // namespace

std::optional<double> root_pitch_hz(Recording& recording,
                                    std::span<const std::vector<float>> channels) {
  recording.rewind();
  const std::optional<double> rough_hz =
      estimate_f0_hz(read_sustain(recording, {}, {}, ignore_warning, {}));
  if (!rough_hz) return std::nullopt;

  const auto peak_of = [](std::span<const float> channel) {
    return best_kernels().peak(channel.data(), channel.size());
  };
  const std::span<const float> sound = *std::ranges::max_element(channels, {}, peak_of);
  const float least = onset_share * peak_of(sound);
  const auto onset =
      std::ranges::find_if(sound, [&](float value) { return std::abs(value) >= least; });

  // The window peaks at the onset.
  const auto frames = static_cast<int>(heard_s * recording.rate_hz());
  Spectrometer meter(static_cast<int>(std::bit_ceil(2U * frames)), recording.rate_hz());
  const std::vector<double> powers = meter.powers({onset, sound.end()}, -frames, 2 * frames);
  const auto lowest_bin =
      std::min<std::ptrdiff_t>(std::ssize(powers), std::lround(lowest_audible_hz / meter.bin_hz()));
  const double all = std::accumulate(powers.begin() + lowest_bin, powers.end(), 0.0);

  const std::vector<HarmonicSums> harmonics = sum_harmonics(powers, meter.bin_hz(), *rough_hz);
  double harmonic = 0;
  for (const HarmonicSums& sums : harmonics) harmonic += sums.power;
  const auto strongest = std::ranges::max_element(harmonics, {}, &HarmonicSums::power);
  if (!(harmonic > least_harmonic_share * all) ||
      static_cast<std::size_t>(strongest - harmonics.begin()) >= highest_strongest)
    return std::nullopt;
  const auto guide = std::ranges::find_if(harmonics, [&](const HarmonicSums& sums) {
    return sums.power >= least_guide_share * strongest->power;
  });
  return guide->power_times_hz / guide->power / static_cast<double>(guide - harmonics.begin() + 1);
}

}  // namespace beatsynth
