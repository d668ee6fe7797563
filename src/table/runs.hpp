// Operations on tables whose rows are stored as runs of bins.
#pragma once

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// Whether these are already too many runs for a table of so many rows. A list is then about as
/// small, and quicker.
inline bool has_short_runs(const Cycles& cycles, std::size_t rows) {
  constexpr std::size_t least_mean_run_rows = 8;
  return cycles.runs().size() > rows / least_mean_run_rows;
}

/// The same values as runs. It is empty unless they are whole numbers that rise, mostly by 1.
Cycles as_runs(const Cycles& cycles);
/// Gives the table's cycles that form, if they have one.
void store_as_runs(Table& table);

/// What drop_silent_rows and merge_rows do for runs, which stay runs.
void drop_silent_bins(Table& table);
void merge_runs(Table& table, const Table& more);

}  // namespace beatsynth
