// Dubnov and Rodet's statistics of the phases of partials.
#include "analysis/steps.hpp"

#include <cmath>
#include <numeric>

namespace beatsynth {
namespace {

double dot(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

std::vector<double> fluctuation(const Track& track) {
  std::vector<double> phases = unwrapped_phases(track);
  const auto count = static_cast<double>(phases.size());
  std::vector<double> times(phases.size());
  std::iota(times.begin(), times.end(), (1 - count) / 2);
  const double mean = std::accumulate(phases.begin(), phases.end(), 0.0) / count;
  const double slope = dot(phases, times) / dot(times, times);
  for (std::size_t i = 0; i < phases.size(); ++i) phases[i] -= mean + slope * times[i];
  return phases;
}

}  // namespace

std::vector<double> running_coupling(const Track& j, const Track& k, const Track& sum) {
  std::vector<double> coupling(sum.size());
  std::complex<double> total;
  double frames = 0;
  for (std::size_t i = 0; i < sum.size(); ++i) {
    const std::complex<double> triple = j[i] * k[i] * std::conj(sum[i]);
    if (triple != 0.0) {
      total += triple / std::abs(triple);
      ++frames;
    }
    coupling[i] = frames > 0 ? std::sqrt(std::norm(total)) / frames : 0;
  }
  return coupling;
}

double bispectrum_at(const Track& j, const Track& k, const Track& sum) {
  std::complex<double> total;
  for (std::size_t i = 0; i < sum.size(); ++i) total += j[i] * k[i] * std::conj(sum[i]);
  return std::abs(total) / static_cast<double>(sum.size());
}

std::optional<double> phase_correlation(const Track& j, const Track& k) {
  const std::vector<double> a = fluctuation(j);
  const std::vector<double> b = fluctuation(k);
  const double scale = std::sqrt(dot(a, a) * dot(b, b));
  return scale > 0 ? std::optional(dot(a, b) / scale) : std::nullopt;
}

}  // namespace beatsynth
