#include "effects/vibrato.hpp"

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "core/random.hpp"
#include "table/merge.hpp"

namespace beatsynth {
namespace {

constexpr double least_sideband = 1e-7;
// Modes about as close and as sharp as those of a cello's body.
constexpr double mode_spacing_hz = 30;
constexpr double mode_half_width_hz = 5;

// The Bessel functions J0(x), J1(x), ... until they vanish, by Miller's downward recurrence.
std::vector<double> bessel_series(double x) {
  if (x < least_sideband) return {1};
  const auto top = static_cast<std::size_t>(x + 10 * std::cbrt(x) + 10);
  std::vector<double> series(top + 2);
  series[top] = 1;
  for (std::size_t n = top; n > 0; --n)
    series[n - 1] = 2 * static_cast<double>(n) / x * series[n] - series[n + 1];
  double sum = series[0];
  for (std::size_t n = 2; n <= top; n += 2) sum += 2 * series[n];
  for (double& value : series) value /= sum;
  while (std::abs(series.back()) < least_sideband) series.pop_back();
  return series;
}

}  // namespace

// exp(i x sin t) is the sum of Jn(x) exp(i n t), and J-n is (-1)^n Jn.
PhasorTable with_vibrato(const PhasorTable& table, const Vibrato& vibrato) {
  require_between("the vibrato's depth", vibrato.depth_cents, 0, limits::max_vibrato_cents);
  require_between("the vibrato's rate", vibrato.rate_hz, limits::min_modulation_hz,
                  limits::max_vibrato_hz);
  const double cycles = std::max(1.0, std::rint(vibrato.rate_hz * table.timing.seconds()));
  const double swing = std::sinh(vibrato.depth_cents / 1200 * std::log(2.0));
  PhasorTable result{table.timing, table.loops, {}};
  for (const Cosine& cosine : table.cosines) {
    const std::vector<double> series = bessel_series(swing * cosine.cycles / cycles);
    require_between("the number of cosines",
                    static_cast<double>(result.cosines.size() + 2 * series.size()), 0,
                    limits::max_table_rows);
    for (int n = 0; n < std::ssize(series); ++n) {
      const std::complex<double> phasor = cosine.phasor * series[n];
      result.cosines.push_back({cosine.cycles + n * cycles, phasor});
      if (n > 0)
        result.cosines.push_back({cosine.cycles - n * cycles, n % 2 == 0 ? phasor : -phasor});
    }
  }
  drop_out_of_range(result);
  sort_and_merge(result);
  return result;
}

PhasorTable through_body(PhasorTable table, std::uint64_t seed) {
  struct Mode {
    double hz;
    double sign;
  };
  UniformRandom random(seed);
  std::vector<Mode> modes;
  for (int mode = 0; 2 * mode * mode_spacing_hz < table.timing.rate_hz; ++mode) {
    const double hz = (mode + random()) * mode_spacing_hz;
    modes.push_back({hz, random() < 0.5 ? -1.0 : 1.0});
  }
  for (Cosine& cosine : table.cosines) {
    std::complex<double> response;
    for (const Mode& mode : modes) {
      const double detuning = (table.frequency_hz(cosine) - mode.hz) / mode_half_width_hz;
      response += std::complex(1.0, -detuning) * (mode.sign / (1 + detuning * detuning));
    }
    cosine.phasor *= response;
  }
  return table;
}

}  // namespace beatsynth
