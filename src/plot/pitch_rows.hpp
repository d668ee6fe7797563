// Plain notes as a row for each half step, and the axis that names such rows.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "beatsynth/table.hpp"
#include "music/spelling.hpp"
#include "plot/panel.hpp"

namespace beatsynth {

using NotesByKey = std::map<int, Score>;

/// Notes at or above half the rate have no sound to show.
NotesByKey rows_of(const Score& score, const TableOptions& options);

/// The envelope of a row's fundamentals, at `columns` + 1 times.
std::vector<double> row_envelope(const Score& row, TableOptions options, int columns);

/// Names every key if there is room, and otherwise the Cs.
Axis pitch_axis(const std::set<int>& keys, double height, const Spelling& spelling);

}  // namespace beatsynth
