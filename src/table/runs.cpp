#include "table/runs.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double largest_exact_bin = 0x1p53;

// One of the runs holds the bin.
std::int64_t row_of_bin(std::span<const BinRun> runs, std::int64_t bin) {
  const BinRun& run = *std::ranges::upper_bound(runs, bin, {}, &BinRun::end_bin);
  return run.first_row + bin - run.first_bin;
}

// Moves each run up to its rows among the wider runs, and leaves zeros behind.
template <class Phasor>
void spread_out(std::span<const BinRun> runs, std::span<const BinRun> wider, Phasor* phasors) {
  for (std::int64_t index = std::ssize(runs) - 1; index >= 0; --index) {
    const BinRun& run = runs[index];
    const std::int64_t shift = row_of_bin(wider, run.first_bin) - run.first_row;
    if (shift == 0) return;
    Phasor* const first = phasors + run.first_row;
    Phasor* const end = phasors + run.end_row();
    std::copy_backward(first, end, end + shift);
    std::fill(first, std::min(first + shift, end), 0);
  }
}

}  // namespace

Cycles as_runs(const Cycles& cycles) {
  if (!cycles.runs().empty()) return cycles;
  Cycles runs;
  double previous = 0;
  for (std::size_t row = 0, rows = cycles.size(); row < rows;) {
    const double first = cycles[row];
    if (!(first > previous && first < largest_exact_bin)) return {};
    const auto bin = static_cast<std::int64_t>(first);
    if (first != static_cast<double>(bin) || has_short_runs(runs, rows)) return {};

    for (previous = first, ++row; row < rows && cycles[row] == previous + 1; ++row)
      previous = cycles[row];
    runs.append_bins(bin, static_cast<std::int64_t>(previous) + 1);
  }
  return runs.size() == cycles.size() ? runs : Cycles();
}

void store_as_runs(Table& table) {
  if (Cycles runs = as_runs(table.cycles); runs.size() > 0) table.cycles = std::move(runs);
}

Cycles union_of(std::vector<BinRun> runs) {
  std::ranges::sort(runs, {}, &BinRun::first_bin);
  Cycles cycles;
  std::int64_t end_bin = INT64_MIN;
  for (const BinRun& run : runs) {
    cycles.append_bins(std::max(run.first_bin, end_bin), run.end_bin);
    end_bin = std::max(end_bin, run.end_bin);
  }
  return cycles;
}

void keep_bins(Table& table, Cycles kept) {
  for (const BinRun& run : kept.runs()) {
    const std::int64_t row = row_of_bin(table.cycles.runs(), run.first_bin);
    if (row == run.first_row) continue;
    for (Phasors& channel : table.channels) {
      with_array(channel, [&](auto* phasors) {
        std::copy(phasors + row, phasors + row + (run.end_bin - run.first_bin),
                  phasors + run.first_row);
      });
    }
  }
  table.cycles = std::move(kept);
  fit_phasors(table);
}

void merge_runs(Table& table, const Table& more) {
  std::vector<BinRun> all(table.cycles.runs().begin(), table.cycles.runs().end());
  all.insert(all.end(), more.cycles.runs().begin(), more.cycles.runs().end());
  Cycles cycles = union_of(std::move(all));
  if (cycles.size() > limits::max_table_rows) throw Error(too_many_cosines());
  const Cycles old = std::exchange(table.cycles, std::move(cycles));
  fit_phasors(table);

  for (std::size_t channel = 0; channel < table.channels.size(); ++channel) {
    with_array(table.channels[channel], [&]<class Phasor>(Phasor* sums) {
      spread_out(old.runs(), table.cycles.runs(), sums);
      const Phasors& terms = more.channels[channel];
      for (const BinRun& run : more.cycles.runs()) {
        Phasor* sum = sums + row_of_bin(table.cycles.runs(), run.first_bin);
        for (std::int64_t row = run.first_row; row < run.end_row(); ++row)
          *sum++ += Phasor(terms[row]);
      }
    });
  }
}

}  // namespace beatsynth
