#include "effects/looped_partial.hpp"

#include <algorithm>
#include <numbers>

#include "dsp/phase.hpp"
#include "effects/tone.hpp"

namespace beatsynth {
namespace {

// A peak is 1 / tones of their distance wide. A narrower gap than this would need a very quick
// fade.
constexpr double most_gaps_per_peak = 8;
constexpr double sideband_bins_times_gap = 8;

// The spectrum, x bins from its centre, of a window that lasts one loop between the middles of its
// edges. Each edge is half a cosine of the length `gap`, so the window's laps add up to 1.
double lap_window_spectrum(double x, double gap) {
  using std::numbers::pi;
  const double pole = 1 - 4 * x * x * gap * gap;
  const double edges = std::abs(pole) < 1e-6 ? pi / 4 : unit_phasor(x * gap / 2).real() / pole;
  return edges * unit_phasor(x / 2).imag() / (pi * x);
}

}  // namespace

PeakTimes::PeakTimes(double per_loop, double delay, std::int64_t tones)
    : per_loop_(per_loop),
      first_(delay - std::floor(delay)),
      count_(std::max(1.0, std::ceil(per_loop - first_))) {
  const double least_gap = 1 / std::clamp(static_cast<double>(tones), 2.0, most_gaps_per_peak);
  if (count_ > 1 && gap() * per_loop < least_gap) --count_;
}

double PeakTimes::sideband_bins() const { return sideband_bins_times_gap / gap(); }

void append_looped(std::span<const OffBinCosine> cosines, const PeakTimes& peaks, Table& table) {
  const double reach = peaks.sideband_bins();
  const auto [lowest, highest] = std::ranges::minmax(cosines, {}, &OffBinCosine::cycles);
  const double first_bin = std::ceil(lowest.cycles - reach);
  const double bins = std::floor(highest.cycles + reach) - first_bin + 1;
  const std::size_t first_row = table.size();
  require_rows(static_cast<double>(first_row) + bins);
  for (int row = 0; row < bins; ++row) table.append(first_bin + row, {0});

  const double middle = peaks.time((peaks.count() - 1) / 2);
  for (const auto& [cycles, phasor] : cosines) {
    const auto end = std::llround(std::floor(cycles + reach) - first_bin) + 1;
    for (auto row = std::llround(std::ceil(cycles - reach) - first_bin); row < end; ++row) {
      const double x = cycles - (first_bin + static_cast<double>(row));
      table.channels[0].add(first_row + row, lap_window_spectrum(x, peaks.gap()) *
                                                 times(phasor, unit_phasor(x * middle)));
    }
  }
}

}  // namespace beatsynth
