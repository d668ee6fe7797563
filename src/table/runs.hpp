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

/// The bins of runs that may overlap and stand in any order. Their rows do not matter.
Cycles union_of(std::vector<BinRun> runs);

/// Drops all rows but these, which the table has. Phasors after the last of them may be missing.
void keep_bins(Table& table, Cycles kept);
/// What merge_rows does for runs, which stay runs.
void merge_runs(Table& table, const Table& more);

}  // namespace beatsynth
