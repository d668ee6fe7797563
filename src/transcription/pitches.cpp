#include "transcription/pitches.hpp"

#include <algorithm>
#include <cmath>

#include "core/spectral.hpp"

namespace beatsynth {
namespace {

constexpr double lowest_hz = 30;
constexpr double highest_hz = 4300;
constexpr int harmonics = 10;
constexpr int explained_harmonics = 40;
// Relative to the strongest peak.
constexpr double faintest_peak = 0.004;
constexpr double faintest_fundamental = 0.08;
// Relative to the most salient candidate.
constexpr double min_salience = 0.35;
constexpr double min_doubling_salience = 0.4;
// A partial stands this far above the median of the spectrum around it.
constexpr double min_prominence = 4.5;
constexpr double prominence_reach_hz = 200;
constexpr double harmonic_tolerance = 0.02;
// A note's salience is at most this times that of its partials between the multiples of another.
constexpr double max_borrowing = 2;
// Salience is the sum of amplitude^compression / harmonic^slope.
constexpr double compression = 0.6;
constexpr double slope = 0.5;
constexpr double same_note = 1.04;

struct Peak {
  double hz;
  double amplitude;
  /// What the notes so far leave unexplained.
  double rest;
  bool is_claimed = false;
};

std::vector<Peak> find_peaks(std::span<const float> spectrum, double bin_hz) {
  const double floor = faintest_peak * std::ranges::max(spectrum);
  const auto reach = static_cast<std::ptrdiff_t>(prominence_reach_hz / bin_hz);
  std::vector<Peak> peaks;
  for (auto bin = static_cast<std::ptrdiff_t>(lowest_hz / bin_hz); bin + 1 < std::ssize(spectrum);
       ++bin) {
    const double left = spectrum[bin - 1];
    const double top = spectrum[bin];
    const double right = spectrum[bin + 1];
    if (top <= floor || top <= left || top < right) continue;
    const std::span around(spectrum.begin() + std::max<std::ptrdiff_t>(0, bin - reach),
                           spectrum.begin() + std::min(std::ssize(spectrum), bin + reach));
    const auto far_below =
        std::ranges::count_if(around, [&](float other) { return other * min_prominence < top; });
    if (2 * far_below < std::ssize(around)) continue;
    const double shift = peak_offset(left, top, right);
    peaks.push_back({(static_cast<double>(bin) + shift) * bin_hz, top, top});
  }
  return peaks;
}

/// For each harmonic its peak, or null.
using Series = std::vector<Peak*>;

// Follows the partials upwards, since a stiff string's drift sharp.
Series follow_series(std::vector<Peak>& peaks, double hz, int count) {
  Series series(count);
  for (int h = 1; h <= count; ++h) {
    const double reach = std::min(harmonic_tolerance * h, 0.25) * hz + 2;
    Peak*& best = series[h - 1];
    const auto merit = [&](const Peak& peak) {
      return peak.amplitude * (1 - std::abs(peak.hz - h * hz) / reach);
    };
    for (auto peak = std::ranges::lower_bound(peaks, h * hz - reach, {}, &Peak::hz);
         peak != peaks.end() && peak->hz < h * hz + reach; ++peak) {
      if (!best || merit(*peak) > merit(*best)) best = &*peak;
    }
    if (best) hz += (best->hz / h - hz) * 0.3;
  }
  return series;
}

double salience_of(const Series& series) {
  double sum = 0;
  for (int h = 1; h <= harmonics; ++h) {
    if (series[h - 1]) sum += std::pow(series[h - 1]->rest, compression) / std::pow(h, slope);
  }
  return sum;
}

// A note's spectrum is smooth, so it explains a partial up to the level of the neighbouring ones.
void subtract(const Series& series) {
  std::vector<double> level{0};
  for (const Peak* peak : series) level.push_back(peak ? peak->rest : 0);
  level.push_back(0);
  for (std::size_t h = 1; h <= series.size(); ++h) {
    Peak* peak = series[h - 1];
    if (!peak) continue;
    const double own = h == 1 ? level[h] : std::max(level[h - 1], level[h + 1]);
    peak->rest = std::max(0.0, peak->rest - own);
    peak->is_claimed = true;
  }
}

Pitch pitch_of(const Series& series, double salience, bool doubles) {
  Pitch pitch{.salience = salience, .partials_hz = {}, .doubles = doubles};
  double weight = 0;
  for (int h = 1; h <= harmonics; ++h) {
    const Peak* peak = series[h - 1];
    if (!peak) continue;
    pitch.partials_hz.push_back(peak->hz);
    pitch.hz += peak->amplitude * peak->hz / h;
    weight += peak->amplitude;
  }
  pitch.hz /= weight;
  return pitch;
}

}  // namespace

std::vector<Pitch> find_pitches(std::span<const float> spectrum, double bin_hz) {
  std::vector<Peak> peaks = find_peaks(spectrum, bin_hz);
  const double faintest = faintest_fundamental * std::ranges::max(spectrum);
  std::vector<std::pair<Peak*, Series>> candidates;
  double best = 0;
  for (Peak& peak : peaks) {
    const auto masks = [&](const Peak& other) {
      return other.amplitude > peak.amplitude &&
             std::max(other.hz / peak.hz, peak.hz / other.hz) < same_note;
    };
    if (peak.amplitude < faintest || peak.hz > highest_hz || std::ranges::any_of(peaks, masks))
      continue;
    candidates.emplace_back(&peak, follow_series(peaks, peak.hz, explained_harmonics));
    best = std::max(best, salience_of(candidates.back().second));
  }

  std::vector<Pitch> pitches;
  for (const auto& [peak, series] : candidates) {
    double salience = salience_of(series);
    // A stray peak below a real note borrows that note's partials, but has none between them.
    for (const int multiple : {2, 3, 4}) {
      Series own = series;
      for (int h = multiple; h <= harmonics; h += multiple) own[h - 1] = nullptr;
      salience = std::min(salience, max_borrowing * salience_of(own));
    }
    if (peak->rest < faintest ||
        salience < best * (peak->is_claimed ? min_doubling_salience : min_salience))
      continue;
    pitches.push_back(pitch_of(series, salience / best, peak->is_claimed));
    subtract(series);
  }

  // Above a lone note, a strong harmonic is far more often timbre than a second voice.
  if (std::ranges::count(pitches, false, &Pitch::doubles) < 2)
    std::erase_if(pitches, [](const Pitch& pitch) { return pitch.doubles; });
  return pitches;
}

}  // namespace beatsynth
