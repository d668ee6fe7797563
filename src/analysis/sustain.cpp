// Finds the sustained part of a note, and gives its rough fundamental and its power spectrum.
#include "analysis/steps.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/format.hpp"
#include "base/limits.hpp"

namespace beatsynth {
namespace {

// Longer than the period of the lowest note.
constexpr double block_s = 0.04;
// The sustain stays within 10 dB of the loudest block. If that is brief, as in a note that dies
// quickly, it may fall by 20 or 30 dB.
constexpr double power_step = 0.1;
constexpr int max_power_steps = 3;
constexpr double enough_sustain_s = 0.5;
// Left out at each end, for the attack and the release.
constexpr double trimmed_share = 0.1;

struct Range {
  std::int64_t begin = 0;
  std::int64_t end = 0;
};

void remove_mean(std::span<float> samples) {
  const double sum = std::accumulate(samples.begin(), samples.end(), 0.0);
  for (float& sample : samples)
    sample -= static_cast<float>(sum / static_cast<double>(samples.size()));
}

// Of the runs of blocks above `threshold`, the one with the most energy.
Range strongest_run(const std::vector<double>& energies, double threshold) {
  Range best;
  double most = 0;
  double sum = 0;
  for (std::int64_t begin = 0, i = 0; i < std::ssize(energies); ++i) {
    if (energies[i] <= threshold) {
      begin = i + 1;
      sum = 0;
    } else if ((sum += energies[i]) > most) {
      most = sum;
      best = {begin, i + 1};
    }
  }
  return best;
}

Range loud_blocks(const std::vector<double>& energies) {
  Range run;
  double threshold = std::ranges::max(energies);
  for (int step = 0; step < max_power_steps; ++step) {
    run = strongest_run(energies, threshold *= power_step);
    if (static_cast<double>(run.end - run.begin) * block_s >= enough_sustain_s) break;
  }
  return run;
}

}  // namespace

Excerpt read_sustain(Recording& recording, std::optional<double> from_s, std::optional<double> to_s,
                     const Warn& warn, const Progress& progress) {
  const double rate_hz = recording.rate_hz();
  const Range asked{std::llround(from_s.value_or(0) * rate_hz),
                    to_s ? std::llround(*to_s * rate_hz) : INT64_MAX};
  std::vector<float> block(std::lround(block_s * rate_hz));
  std::int64_t frames = recording.skip(asked.begin - asked.begin % std::ssize(block));
  std::vector<double> energies(frames / std::ssize(block));
  while (frames < asked.end) {
    const std::span samples(block.data(), recording.read(block));
    if (samples.empty()) break;
    frames += std::ssize(samples);
    remove_mean(samples);
    double energy = 0;
    for (const double sample : samples) energy += sample * sample;
    energies.push_back(frames > asked.begin ? energy : 0);
    const auto expected = std::max(frames, std::min(asked.end, recording.stated_frames()));
    if (progress) progress(static_cast<double>(frames) / static_cast<double>(expected));
  }
  if (from_s && asked.begin >= frames) {
    throw Error(formatted("{}: the recording ends at {:.3f} s, so nothing follows {:g} s",
                          recording.name(), static_cast<double>(frames) / rate_hz, *from_s));
  }
  if (energies.empty()) return {recording.rate_hz(), 0, {}};

  const Range loud = loud_blocks(energies);
  const std::int64_t most = std::min<std::int64_t>(
      limits::max_sustain_frames, std::llround(limits::max_sustain_seconds * rate_hz));
  const std::int64_t loud_frames = std::min(most, (loud.end - loud.begin) * std::ssize(block));
  const std::int64_t trim = std::llround(trimmed_share * static_cast<double>(loud_frames));
  const std::int64_t begin = from_s ? asked.begin : loud.begin * std::ssize(block) + trim;
  const std::int64_t end = std::min(frames, to_s ? asked.end : loud.end * std::ssize(block) - trim);
  if (to_s && end - begin > most) {
    warn(formatted("{}: only the first {:g} s of that time range are analyzed", recording.name(),
                   static_cast<double>(most) / rate_hz));
  }

  Excerpt excerpt{recording.rate_hz(), static_cast<double>(begin) / rate_hz,
                  std::vector<float>(std::clamp<std::int64_t>(end - begin, 0, most))};
  recording.rewind();
  recording.skip(begin);
  excerpt.samples.resize(recording.read(excerpt.samples));
  remove_mean(excerpt.samples);
  return excerpt;
}

}  // namespace beatsynth
