#include "transcription/pitch_curve.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/pitch.hpp"

namespace beatsynth {
namespace {

constexpr int window = 400;
constexpr int min_lag = 6;
constexpr int max_lag = 272;
// The first dip this close to the deepest is the period; later ones are its multiples.
constexpr double dip_slack = 0.08;

PitchPoint measure(const float* samples) {
  std::array<float, max_lag> difference{};
  double power = 0;
  for (int n = 0; n < window; ++n) {
    power += samples[n + max_lag / 4] * samples[n + max_lag / 4];
    for (int lag = 0; lag < max_lag; ++lag) {
      const float change = samples[n] - samples[n + lag];
      difference[lag] += change * change;
    }
  }
  std::array<double, max_lag> normalised{};
  double sum = 0;
  for (int lag = 1; lag < max_lag; ++lag) {
    sum += difference[lag];
    normalised[lag] = sum > 0 ? lag * static_cast<double>(difference[lag]) / sum : 1;
  }
  const double deepest = *std::min_element(normalised.begin() + min_lag, normalised.end() - 1);
  int lag = min_lag;
  while (normalised[lag] > deepest + dip_slack) ++lag;
  while (lag + 2 < max_lag && normalised[lag + 1] < normalised[lag]) ++lag;
  const double curvature = difference[lag - 1] - 2 * difference[lag] + difference[lag + 1];
  const double shift =
      curvature > 0 ? (difference[lag - 1] - difference[lag + 1]) / (2 * curvature) : 0;
  return {hz_to_key(passage_rate_hz / (lag + std::clamp(shift, -1.0, 1.0))), normalised[lag],
          std::sqrt(2 * power / window)};
}

}  // namespace

std::vector<PitchPoint> pitch_curve(const Passage& passage) {
  std::vector<PitchPoint> curve(passage.steps());
  for (int step = 0; step < passage.steps(); ++step) {
    const int first = step * step_samples - window / 2 - max_lag / 4;
    if (first >= 0 && first + window + max_lag <= std::ssize(passage.samples))
      curve[step] = measure(&passage.samples[first]);
  }
  return curve;
}

}  // namespace beatsynth
