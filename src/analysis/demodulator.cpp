#include "analysis/steps.hpp"

#include <algorithm>

#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// A short window follows fast jitter, and each pass recovers more of what it smoothed away.
constexpr int lock_window_periods = 3;
constexpr double lock_hop_periods = 0.25;
constexpr int lock_passes = 8;
// The most that one pass may change the clock's speed, since a fading harmonic's phase may jump.
constexpr double max_speed_change = 0.3;

// How far the harmonic is ahead of the clock in each frame. Its neighbours leak in as a ripple at
// the fundamental, which would make false partials, so the speed is a mean over one period.
std::vector<double> lead_periods(const std::vector<double>& phases, int harmonic) {
  constexpr double max_step = max_speed_change * lock_hop_periods;
  const std::ptrdiff_t last = std::ssize(phases) - 1;
  const auto hops = std::min(last, static_cast<std::ptrdiff_t>(1 / lock_hop_periods));
  const auto advance_from = [&](std::ptrdiff_t frame) {
    const auto first = std::clamp<std::ptrdiff_t>(frame, 0, last - hops);
    return (phases[first + hops] - phases[first]) / static_cast<double>(hops);
  };
  std::vector<double> lead(phases.size());
  for (std::ptrdiff_t i = 1; i <= last; ++i) {
    const double advance = (advance_from(i - 1 - hops / 2) + advance_from(i - hops / 2)) / 2;
    lead[i] = lead[i - 1] + std::clamp(advance / (two_pi * harmonic), -max_step, max_step);
  }
  return lead;
}

}  // namespace

Demodulator::Demodulator(std::span<const float> samples, const Clock& clock, int window_periods,
                         double hop_periods)
    : clock_(clock) {
  for (double start = clock.front(); start + window_periods < clock.back(); start += hop_periods) {
    Frame frame{static_cast<std::size_t>(std::ranges::lower_bound(clock, start) - clock.begin()),
                {}};
    for (std::size_t i = frame.first; clock[i] < start + window_periods; ++i) {
      const double hann = 1 - unit_phasor((clock[i] - start) / window_periods).real();
      frame.windowed.push_back(static_cast<float>(samples[i] * hann * (clock[i + 1] - clock[i])));
    }
    frames_.push_back(std::move(frame));
  }
}

Track Demodulator::track(double ratio) const {
  std::vector<std::complex<float>> carrier(clock_.size());
  for (std::size_t i = 0; i < carrier.size(); ++i) carrier[i] = unit_phasor(-ratio * clock_[i]);
  // With a call in this loop, as to a growing vector, GCC would keep the sum in memory.
  Track track(frames_.size());
  for (std::size_t index = 0; index < frames_.size(); ++index) {
    const Frame& frame = frames_[index];
    std::complex<float> sum;
    for (std::size_t i = 0; i < frame.windowed.size(); ++i)
      sum += frame.windowed[i] * carrier[frame.first + i];
    track[index] = sum;
  }
  return track;
}

double mean_power(const Track& track) {
  double sum = 0;
  for (const auto value : track) sum += std::norm(value) / static_cast<double>(track.size());
  return sum;
}

std::vector<double> unwrapped_phases(const Track& track) {
  std::vector<double> phases(track.size());
  for (std::size_t i = 1; i < track.size(); ++i)
    phases[i] = phases[i - 1] + std::arg(track[i] * std::conj(track[i - 1]));
  return phases;
}

Clock steady_clock(std::size_t samples, double periods_per_sample) {
  Clock clock(samples);
  for (std::size_t i = 0; i < samples; ++i) clock[i] = static_cast<double>(i) * periods_per_sample;
  return clock;
}

void lock_clock(Clock& clock, std::span<const float> samples, int harmonic) {
  for (int pass = 0; pass < lock_passes; ++pass) {
    const std::vector<double> phases = unwrapped_phases(
        Demodulator(samples, clock, lock_window_periods, lock_hop_periods).track(harmonic));
    if (phases.size() < 2) return;
    const std::vector<double> lead = lead_periods(phases, harmonic);
    const double first_centre = clock.front() + lock_window_periods / 2.0;
    const auto last = static_cast<double>(lead.size() - 2);
    for (double& periods : clock) {
      const double place = (periods - first_centre) / lock_hop_periods;
      const auto i = static_cast<std::size_t>(std::clamp(place, 0.0, last));
      periods += lead[i] + (lead[i + 1] - lead[i]) * (place - static_cast<double>(i));
    }
  }
}

}  // namespace beatsynth
