// Operations on tables whose rows are stored as runs of bins.
#pragma once

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// The same values as runs. It is empty unless they are whole numbers that rise, mostly by 1.
Cycles as_runs(const Cycles& cycles);
/// Gives the table's cycles that form, if they have one.
void store_as_runs(Table& table);

/// What drop_silent_rows and merge_rows do for runs, which stay runs.
void drop_silent_bins(Table& table);
void merge_runs(Table& table, const Table& more);

}  // namespace beatsynth
