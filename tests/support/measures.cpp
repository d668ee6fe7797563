#include "support/measures.hpp"

#include <algorithm>
#include <cmath>

#include "support/oracle.hpp"

namespace beatsynth::test {

Signal::Signal(const Sound& sound, int channel) : rate_hz(sound.timing().rate_hz) {
  std::vector<float> all(sound.timing().frames * sound.channels());
  sound.reader()(0, all);
  const double note_peak = sound.full_scale() * std::pow(10, -12 / 20.0);
  for (std::size_t at = channel; at < all.size(); at += sound.channels())
    samples.push_back(all[at] / note_peak);
}

Signal::Signal(const Piece& piece, const SynthesisOptions& options, int channel)
    : Signal(Performance(piece, options), channel) {}

std::span<const double> Signal::between(double from_s, double to_s) const {
  return std::span(samples)
      .first(std::lround(to_s * rate_hz))
      .subspan(std::lround(from_s * rate_hz));
}

double Signal::level_db(double from_s, double to_s) const {
  double sum = 1e-30;
  for (const double sample : between(from_s, to_s)) sum += sample * sample;
  return 10 * std::log10(sum / (to_s - from_s) / rate_hz);
}

double Signal::pitch_hz(double from_s, double to_s) const {
  const std::span<const double> part = between(from_s, to_s);
  std::vector<double> crossings;
  for (std::size_t i = 1; i < part.size(); ++i) {
    if (part[i - 1] < 0 && part[i] >= 0)
      crossings.push_back(static_cast<double>(i) - part[i] / (part[i] - part[i - 1]));
  }
  if (crossings.size() < 2) return 0;
  return rate_hz * static_cast<double>(crossings.size() - 1) /
         (crossings.back() - crossings.front());
}

double Signal::brightness_hz(double from_s, double to_s) const {
  const std::span<const double> part = between(from_s, to_s);
  double power = 0;
  double slope_power = 0;
  for (std::size_t i = 1; i < part.size(); ++i) {
    power += part[i] * part[i];
    slope_power += (part[i] - part[i - 1]) * (part[i] - part[i - 1]);
  }
  return std::asin(std::sqrt(slope_power / power) / 2) * rate_hz / pi;
}

double difference_db(std::span<const double> actual, std::span<const double> expected) {
  if (actual.size() != expected.size()) return HUGE_VAL;
  double worst = 0;
  for (std::size_t i = 0; i < actual.size(); ++i)
    worst = std::max(worst, std::abs(actual[i] - expected[i]));
  return 20 * std::log10(worst / peak_of(expected) + 1e-30);
}

}  // namespace beatsynth::test
