// Boersma's windowed autocorrelation, judged by the normalised difference of YIN.
#include "analysis/steps.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "base/buffer.hpp"
#include "base/numbers.hpp"
#include "dsp/fft.hpp"
#include "dsp/phase.hpp"
#include "dsp/spectrometer.hpp"
#include "effects/mean_spectrum.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr double lowest_f0_hz = 25;
constexpr double highest_f0_hz = 5000;
constexpr int periods_per_window = 3;
constexpr int min_window = 16;
constexpr int max_windows = 48;
// A high note's period falls between samples.
constexpr int lags_per_sample = 8;
// The difference is about the share of the power that does not repeat.
constexpr double max_difference = 0.4;
// Every multiple of the period fits, so the shortest lag wins that is nearly as good as the best.
constexpr double tolerated_factor = 1.5;
constexpr double tolerated_excess = 0.02;
// This share of the windows must agree on the pitch, give or take a wide vibrato.
constexpr double least_agreeing_share = 1.0 / 3;
constexpr double agreement_cents = 200;
// A steady line is a fundamental if it has this share of the sound's power. No line with that share
// of its own may lie further than so many of its harmonics from one of them.
constexpr double least_line_share = 0.03;
constexpr double stray_line_share = 0.05;
constexpr double harmonic_slack = 0.03;

// The autocorrelation of a Hann window at a lag of x window lengths.
double hann_autocorrelation(double x) {
  const std::complex<double> turn = unit_phasor(x);
  return (1 - x) * (2 + turn.real()) / 3 + turn.imag() / two_pi;
}

std::optional<int> period_of(std::span<const float> correlation, int window_lags, double min_lag) {
  std::vector<double> difference(window_lags / periods_per_window, 1);
  double sum = 0;
  for (int lag = 1; lag < std::ssize(difference); ++lag) {
    const double raw =
        1 - correlation[lag] / correlation[0] / hann_autocorrelation(1.0 * lag / window_lags);
    sum += raw;
    if (sum > 0) difference[lag] = raw * lag / sum;
  }
  std::vector<int> dips;
  double best = 1;
  for (int lag = std::max(1, static_cast<int>(min_lag)); lag + 1 < std::ssize(difference); ++lag) {
    if (difference[lag] >= difference[lag - 1] || difference[lag] > difference[lag + 1]) continue;
    dips.push_back(lag);
    best = std::min(best, std::max(0.0, difference[lag]));
  }
  if (best > max_difference) return std::nullopt;
  return *std::ranges::find_if(
      dips, [&](int lag) { return difference[lag] <= best * tolerated_factor + tolerated_excess; });
}

}  // namespace

std::optional<double> estimate_f0_hz(const Excerpt& excerpt) {
  const auto length = static_cast<int>(excerpt.samples.size());
  const int window =
      std::min(length, static_cast<int>(periods_per_window * excerpt.rate_hz / lowest_f0_hz));
  if (window < min_window) return std::nullopt;
  const auto size = static_cast<int>(std::bit_ceil(0U + window + window / periods_per_window));
  const double lag_rate_hz = 1.0 * excerpt.rate_hz * lags_per_sample;
  Spectrometer meter(size, excerpt.rate_hz);
  RealFft fft(size * lags_per_sample);
  const Buffer<float> correlation(std::size_t{lags_per_sample} * size);
  const Buffer<std::complex<float>> spectrum(correlation.size() / 2 + 1);
  const auto first_bin = static_cast<std::size_t>(lowest_f0_hz / 2 * size / excerpt.rate_hz) + 1;

  std::vector<double> found_hz;
  int windows = 0;
  const int hop = std::max(window / 4, length / max_windows);
  for (int start = 0; start + window <= length; start += hop, ++windows) {
    const auto power = meter.powers(excerpt.samples, start, window);
    const double peak = std::ranges::max(power);
    if (peak == 0) continue;
    std::ranges::fill(spectrum.span(), 0.0F);
    for (std::size_t bin = first_bin; bin < power.size(); ++bin)
      spectrum[bin] = static_cast<float>(power[bin] / peak);
    fft.inverse(spectrum.data(), correlation.data());
    if (const auto lag =
            period_of(correlation.span(), window * lags_per_sample, lag_rate_hz / highest_f0_hz))
      found_hz.push_back(lag_rate_hz / *lag);
  }
  if (found_hz.empty()) return std::nullopt;
  const double median_hz = median(found_hz);
  const auto agreeing = std::ranges::count_if(found_hz, [&](double hz) {
    return std::abs(cents_of_ratio(hz / median_hz)) < agreement_cents;
  });
  if (static_cast<double>(agreeing) < least_agreeing_share * windows) return std::nullopt;
  return median_hz;
}

std::optional<double> lowest_line_hz(const Excerpt& excerpt) {
  const MeanSpectrum spectrum = mean_spectrum({excerpt.samples}, excerpt.rate_hz, {});
  double power = 0;
  for (const double sample : excerpt.samples)
    power += sample * sample / static_cast<double>(excerpt.samples.size());
  const auto line = std::ranges::find_if(spectrum.tones, [&](const SteadyTone& tone) {
    return tone.power.left > least_line_share * power;
  });
  if (line == spectrum.tones.end() || line->hz < lowest_f0_hz || line->hz > highest_f0_hz)
    return std::nullopt;

  for (const SteadyTone& other : spectrum.tones) {
    const double number = other.hz / line->hz;
    if (other.power.left > stray_line_share * line->power.left &&
        std::abs(number - std::round(number)) > harmonic_slack)
      return std::nullopt;
  }
  return line->hz;
}

std::vector<float> power_spectrum_db(const Excerpt& excerpt, int window) {
  Spectrometer meter(window, excerpt.rate_hz);
  std::vector<double> sum(window / 2 + 1);
  for (int start = 0; start + window <= std::ssize(excerpt.samples); start += window / 2) {
    const auto power = meter.powers(excerpt.samples, start, window);
    std::ranges::transform(sum, power, sum.begin(), std::plus{});
  }
  const double peak = std::ranges::max(sum);
  std::vector<float> levels_db(sum.size());
  std::ranges::transform(sum, levels_db.begin(), [&](double power) {
    return static_cast<float>(10 * std::log10(floor_power + (peak > 0 ? power / peak : 0)));
  });
  return levels_db;
}

}  // namespace beatsynth
