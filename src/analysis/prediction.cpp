// Linear prediction by the autocorrelation method (Markel and Gray 1976).
#include "analysis/steps.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Dubnov and Rodet take 16 coefficients at this rate. A higher one needs more for the same detail.
constexpr int paper_order = 16;
constexpr double paper_rate_hz = 22'050;
constexpr int highest_order = 128;
// The spectrum is smoothed by this share of the fundamental, or the filter would put a notch on
// each partial. Nothing is raised that lies below this share of the power.
constexpr double smoothing_share = 0.5;
constexpr double floor_share = 1e-5;

std::vector<double> smoothed_autocorrelation(const Excerpt& excerpt, double f0_hz, int order) {
  const auto size = static_cast<int>(excerpt.samples.size());
  std::vector<double> windowed(size);
  for (int n = 0; n < size; ++n)
    windowed[n] = excerpt.samples[n] * (1 - unit_phasor((n + 0.5) / size).real());

  std::vector<double> lags(order + 1);
  for (int lag = 0; lag <= order; ++lag) {
    double sum = 0;
    for (int n = lag; n < size; ++n) sum += windowed[n] * windowed[n - lag];
    const double spread = two_pi * smoothing_share * f0_hz * lag / excerpt.rate_hz;
    lags[lag] = sum * std::exp(-spread * spread / 2);
  }
  lags[0] *= 1 + floor_share;
  return lags;
}

// Levinson and Durbin's recursion. The first coefficient is 1.
std::vector<double> inverse_filter(const std::vector<double>& lags) {
  std::vector<double> filter{1};
  for (double error = lags[0]; filter.size() < lags.size() && error > 0;) {
    const std::size_t order = filter.size();
    double unexplained = 0;
    for (std::size_t i = 0; i < order; ++i) unexplained += filter[i] * lags[order - i];
    const double reflection = -unexplained / error;

    filter.push_back(0);
    const std::vector<double> before = filter;
    for (std::size_t i = 1; i <= order; ++i) filter[i] += reflection * before[order - i];
    error *= 1 - reflection * reflection;
  }
  return filter;
}

}  // namespace

std::vector<float> prediction_residual(const Excerpt& excerpt, double f0_hz) {
  const int order = std::clamp(static_cast<int>(paper_order * excerpt.rate_hz / paper_rate_hz),
                               paper_order, highest_order);
  const std::vector<double> filter =
      inverse_filter(smoothed_autocorrelation(excerpt, f0_hz, order));

  // It stays silent until the filter is full.
  std::vector<float> residual(excerpt.samples.size());
  for (std::size_t n = filter.size() - 1; n < residual.size(); ++n) {
    double sum = 0;
    for (std::size_t i = 0; i < filter.size(); ++i) sum += filter[i] * excerpt.samples[n - i];
    residual[n] = static_cast<float>(sum);
  }
  return residual;
}

}  // namespace beatsynth
