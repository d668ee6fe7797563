#include "table/runs.hpp"

#include <algorithm>
#include <iterator>

#include "base/limits.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double largest_exact_bin = 0x1p53;

Cycles union_of(std::span<const BinRun> some, std::span<const BinRun> others) {
  std::vector<BinRun> all;
  std::ranges::merge(some, others, std::back_inserter(all), {}, &BinRun::first_bin,
                     &BinRun::first_bin);
  Cycles cycles;
  std::int64_t end_bin = INT64_MIN;
  for (const BinRun& run : all) {
    cycles.append_bins(std::max(run.first_bin, end_bin), run.end_bin);
    end_bin = std::max(end_bin, run.end_bin);
  }
  return cycles;
}

// One of the runs holds the bin.
std::int64_t row_of_bin(std::span<const BinRun> runs, std::int64_t bin) {
  const BinRun& run = *std::ranges::upper_bound(runs, bin, {}, &BinRun::end_bin);
  return run.first_row + bin - run.first_bin;
}

// Moves each run up to its rows among the wider runs, and leaves zeros behind.
template <class Phasor>
void spread_out(std::span<const BinRun> runs, std::span<const BinRun> wider, Phasor* phasors) {
  for (auto run = runs.rbegin(); run != runs.rend(); ++run) {
    const std::int64_t shift = row_of_bin(wider, run->first_bin) - run->first_row;
    if (shift == 0) return;
    Phasor* const first = phasors + run->first_row;
    Phasor* const end = phasors + run->end_row();
    std::copy_backward(first, end, end + shift);
    std::fill(first, std::min(first + shift, end), 0);
  }
}

// The first row from `row` on that is not silent in every channel, or else `end`.
std::int64_t next_sounding(const Table& table, std::int64_t row, std::int64_t end) {
  for (const Phasors& channel : table.channels) {
    end = with_array(channel, [&]<class Phasor>(const Phasor* phasors) {
      return std::find_if(phasors + row, phasors + end, [](Phasor one) { return one != Phasor(); }) -
             phasors;
    });
  }
  return end;
}

std::int64_t next_silent(const Table& table, std::int64_t row, std::int64_t end) {
  // The channels take turns at skipping the rows in which they sound.
  for (std::int64_t start = -1; start != row;) {
    start = row;
    for (const Phasors& channel : table.channels) {
      row = with_array(channel, [&]<class Phasor>(const Phasor* phasors) {
        return std::find(phasors + row, phasors + end, Phasor()) - phasors;
      });
    }
  }
  return row;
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
    if (first != static_cast<double>(bin) || has_short_runs(runs, rows))
      return {};

    for (previous = first, ++row; row < rows && cycles[row] == previous + 1; ++row)
      previous = cycles[row];
    runs.append_bins(bin, static_cast<std::int64_t>(previous) + 1);
  }
  return runs.size() == cycles.size() ? runs : Cycles();
}

void store_as_runs(Table& table) {
  if (Cycles runs = as_runs(table.cycles); runs.size() > 0) table.cycles = std::move(runs);
}

void drop_silent_bins(Table& table) {
  Cycles kept;
  for (const BinRun& run : table.cycles.runs()) {
    for (std::int64_t end = run.first_row; end < run.end_row();) {
      const std::int64_t first = next_sounding(table, end, run.end_row());
      end = next_silent(table, first, run.end_row());
      if (first != std::ssize(kept)) {
        for (Phasors& channel : table.channels) {
          with_array(channel, [&](auto* phasors) {
            std::copy(phasors + first, phasors + end, phasors + kept.size());
          });
        }
      }
      const std::int64_t bin = run.first_bin + first - run.first_row;
      kept.append_bins(bin, bin + end - first);
    }
  }
  table.cycles = std::move(kept);
  fit_phasors(table);
}

void merge_runs(Table& table, const Table& more) {
  Cycles cycles = union_of(table.cycles.runs(), more.cycles.runs());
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
