// Vibrato, and a body whose resonances uncouple it (Dubnov and Rodet, section IV.A). Both only
// change a mono table that loops, so the sound still loops and cannot alias.
#include "effects/modulation.hpp"

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/random.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double least_sideband = 1e-7;
// Modes about as close and as sharp as those of a cello's body.
constexpr double mode_spacing_hz = 30;
constexpr double mode_half_width_hz = 5;

// Past this order, the Bessel functions of x have vanished.
double last_order(double x) { return x + 10 * std::cbrt(x) + 10; }

// J0(x), J1(x), ... until they vanish, by Miller's downward recurrence.
std::vector<double> bessel_series(double x) {
  if (x < least_sideband) return {1};
  const auto top = static_cast<std::size_t>(last_order(x));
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

void require_vibrato_within(double count, std::int64_t limit, std::string_view what) {
  if (count <= static_cast<double>(limit)) return;
  throw OptionError(formatted("this vibrato is past the limit of {} {}; make it narrower or faster",
                              limit, what));
}

/// One cosine's sidesidebands. Rung r of its ladder has `offset + r * step` cycles, so cosines with
/// the same offset share rows.
struct Sidebands {
  std::complex<double> phasor;
  /// The swing of its phase, in radians.
  double index;
  double offset;
  std::int64_t centre_rung;
  std::int64_t first_rung = 0;
  std::int64_t end_rung = 0;
  std::int64_t row_of_rung_0 = 0;

  [[nodiscard]] double rungs() const { return static_cast<double>(end_rung - first_rung); }
};

std::vector<Sidebands> sidebands_of(const Table& table, double swing, double step) {
  std::vector<Sidebands> all;
  double work = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const double cycles = table.cycles[row];
    const double offset = std::fmod(cycles, step);
    all.push_back({table.channels[0][row], swing * cycles / step, offset,
                   std::llround((cycles - offset) / step)});
    require_vibrato_within(all.back().index, limits::max_tone_rows, "cosines");
    work += 2 * last_order(all.back().index);
    require_vibrato_within(work, limits::max_sidebands, "sidebands");
  }
  const double nyquist = static_cast<double>(table.timing.frames) / 2;
  for (Sidebands& sidebands : all) {
    const std::int64_t reach = std::ssize(bessel_series(sidebands.index)) - 1;
    sidebands.first_rung = std::max<std::int64_t>(0, sidebands.centre_rung - reach);
    sidebands.end_rung =
        std::min<std::int64_t>(sidebands.centre_rung + reach + 1,
                               std::llround(std::ceil((nyquist - sidebands.offset) / step)));
  }
  return all;
}

// Gives overlapping runs of rungs on one ladder the same rows, and returns the number of rows.
std::int64_t assign_rows(std::vector<Sidebands>& all) {
  std::ranges::stable_sort(all, {}, [](const Sidebands& sidebands) {
    return std::pair(sidebands.offset, sidebands.first_rung);
  });
  std::int64_t rows = 0;
  const Sidebands* previous = nullptr;
  for (Sidebands& sidebands : all) {
    const bool joins = previous != nullptr && previous->offset == sidebands.offset &&
                       previous->row_of_rung_0 + sidebands.first_rung < rows;
    sidebands.row_of_rung_0 = joins ? previous->row_of_rung_0 : rows - sidebands.first_rung;
    rows = std::max(rows, sidebands.row_of_rung_0 + sidebands.end_rung);
    previous = &sidebands;
  }
  return rows;
}

}  // namespace

// exp(i x sin t) is the sum of Jn(x) exp(i n t), and J-n is (-1)^n Jn.
Table with_vibrato(const Table& table, const Vibrato& vibrato, const Progress& progress) {
  require_between("the vibrato's depth", vibrato.depth_cents, 0, limits::max_vibrato_cents);
  require_between("the vibrato's rate", vibrato.rate_hz, limits::min_modulation_hz,
                  limits::max_vibrato_hz);
  const double step = std::max(1.0, std::rint(vibrato.rate_hz * table.timing.seconds()));
  const double swing = std::sinh(vibrato.depth_cents / 1200 * std::log(2.0));
  std::vector<Sidebands> all = sidebands_of(table, swing, step);
  const std::int64_t rows = assign_rows(all);
  require_vibrato_within(static_cast<double>(rows), limits::max_tone_rows, "cosines");

  Table result(table.timing, 1, table.loops);
  result.resize(rows);
  double all_rungs = 0;
  for (const Sidebands& sidebands : all) all_rungs += sidebands.rungs();
  ProgressMeter meter(progress, all_rungs);
  for (const Sidebands& sidebands : all) {
    const std::vector<double> series = bessel_series(sidebands.index);
    for (std::int64_t rung = sidebands.first_rung; rung < sidebands.end_rung; ++rung) {
      const std::int64_t n = rung - sidebands.centre_rung;
      const std::int64_t row = sidebands.row_of_rung_0 + rung;
      result.cycles.list()[row] = sidebands.offset + static_cast<double>(rung) * step;
      result.channels[0].add(
          row, sidebands.phasor * (n < 0 && n % 2 != 0 ? -series[-n] : series[std::abs(n)]));
    }
    meter.add(sidebands.rungs());
  }

  return finished(std::move(result));
}

Table through_body(Table table, std::uint64_t seed, const Progress& progress) {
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
  for (std::size_t row = 0; row < table.size(); ++row) {
    report_step(progress, row, table.size());
    std::complex<double> response;
    for (const Mode& mode : modes) {
      const double detuning = (table.frequency_hz(row) - mode.hz) / mode_half_width_hz;
      response += std::complex(1.0, -detuning) * (mode.sign / (1 + detuning * detuning));
    }
    table.channels[0].set(row, table.channels[0][row] * response);
  }
  return table;
}

}  // namespace beatsynth
