#include "synth/plain/impulse_series.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "dsp/kaiser.hpp"

namespace beatsynth {
namespace {

// A run of direct sums stays in the first-level cache, and its recurrences stay precise.
constexpr int direct_run_bins = 1024;

// Nanoseconds with AVX2. Only their ratios matter.
constexpr double direct_ns_per_impulse = 15;
constexpr double direct_ns_per_term = 0.25;
constexpr double grid_ns_per_impulse = 40;
constexpr double grid_ns_per_bin = 4;
// A job of a few small clusters is over before the window has been made.
constexpr double grid_start_ns = 5000;

double direct_ns(double impulses, double bins) {
  return impulses * (direct_ns_per_impulse + bins * direct_ns_per_term);
}

double grid_ns(double impulses, double bins) {
  return grid_start_ns + impulses * grid_ns_per_impulse + bins * grid_ns_per_bin;
}

int vectors_for(int bins, int lanes) { return (bins + lanes - 1) / lanes; }

// Twice oversampled.
int cells_for(int bins, int lanes) {
  return std::max(series_taps,
                  2 * static_cast<int>(std::bit_ceil<unsigned>(vectors_for(bins, lanes))));
}

const double* series_window() {
  struct alignas(64) Powers {
    std::array<double, std::size_t{series_terms} * series_taps> values;
  };
  static const Powers powers = [] {
    Powers made{};
    const Kaiser window(series_taps);
    for (int tap = 0; tap < series_taps; ++tap) {
      const std::vector<double> polynomial = window.polynomial(tap, series_terms);
      for (int power = 0; power < series_terms; ++power)
        made.values[power * series_taps + tap] = polynomial[power];
    }
    return made;
  }();
  return powers.values.data();
}

Geometric series_from(std::int64_t bin, const Impulse& impulse) {
  const auto first = times(impulse.weight, unit_phasor(impulse.phase + bin * impulse.step));
  const auto ratio = unit_phasor(impulse.step);
  return {first.real(), first.imag(), ratio.real(), ratio.imag()};
}

}  // namespace

ImpulseSeries::Grid::Grid(int cells) : fft(cells), boosts(cells / 4 + 1) {
  const Kaiser window(series_taps);
  for (int i = 0; i <= cells / 4; ++i) boosts[i] = window.boost(static_cast<double>(i) / cells);
}

ImpulseSeries::ImpulseSeries(int max_bins, const Kernels& kernels)
    : kernels_(kernels),
      series_(max_bins),
      cells_(std::size_t{2} * kernels.double_lanes *
             (cells_for(max_bins, kernels.double_lanes) + series_taps)) {}

double ImpulseSeries::cost_ns(double impulses, double bins) {
  return std::min(direct_ns(impulses, bins), grid_ns(impulses, bins));
}

Planes<const double> ImpulseSeries::sum(std::span<const Impulse> impulses, std::int64_t first_bin,
                                        int bins) {
  const auto count = static_cast<double>(impulses.size());
  if (direct_ns(count, bins) <= grid_ns(count, bins)) {
    sum_directly(impulses, first_bin, bins);
  } else {
    sum_on_grid(impulses, first_bin, bins);
  }
  return series_.view();
}

void ImpulseSeries::sum_directly(std::span<const Impulse> impulses, std::int64_t first_bin,
                                 int bins) {
  series_.clear(bins);
  for (int run = 0; run < bins; run += direct_run_bins) {
    for (std::size_t first = 0; first < impulses.size(); first += impulse_group) {
      std::array<Geometric, impulse_group> group{};
      for (std::size_t i = first; i < std::min(first + group.size(), impulses.size()); ++i)
        group[i - first] = series_from(first_bin + run, impulses[i]);
      kernels_.add_impulses(group.data(), std::min(direct_run_bins, bins - run),
                            series_.planes(run));
    }
  }
}

// Lane l makes the bins l, l + lanes, l + 2 * lanes and so on. From one of those to the next, an
// impulse turns by lanes * step in every lane, and that turn is its place round the grid.
void ImpulseSeries::sum_on_grid(std::span<const Impulse> impulses, std::int64_t first_bin,
                                int bins) {
  const std::int64_t lanes = kernels_.double_lanes;
  const int vectors = vectors_for(bins, kernels_.double_lanes);
  const int cells = cells_for(bins, kernels_.double_lanes);
  const int cell_bits = std::countr_zero<unsigned>(cells);
  const std::int64_t middle_bin = first_bin + vectors / 2 * lanes;
  const auto grid = cells_.span().first(2 * lanes * (cells + series_taps));
  std::ranges::fill(grid, 0);

  std::array<GridImpulse, 64> batch;
  while (!impulses.empty()) {
    const std::size_t count = std::min(batch.size(), impulses.size());
    for (std::size_t i = 0; i < count; ++i) {
      const auto turn = static_cast<std::uint64_t>(lanes * impulses[i].step);
      const auto cell = static_cast<std::int64_t>(turn >> (64 - cell_bits));
      const auto past_cell = static_cast<std::int64_t>(turn << cell_bits >> 1);
      batch[i] = {.series = series_from(middle_bin, impulses[i]),
                  .place = static_cast<double>(past_cell) * 0x1p-62 - 1,
                  .first_cell = (cell - (series_taps / 2 - 1)) & (cells - 1)};
    }
    kernels_.spread_impulses(batch.data(), static_cast<int>(count), series_window(), grid.data());
    impulses = impulses.subspan(count);
  }
  // What was spread past the end comes round to the start.
  const auto past_end = grid.subspan(2 * lanes * cells);
  for (std::size_t i = 0; i < past_end.size(); ++i) grid[i] += past_end[i];

  const Grid& tables = grids_.try_emplace(cells, cells).first->second;
  kernels_.transform_impulses(tables.fft.view(), grid.data(), vectors, tables.boosts.data(),
                              series_.planes());
}

}  // namespace beatsynth
