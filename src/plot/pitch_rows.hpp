// Plain notes as a row for each half step, and the axis that names such rows.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "plot/panel.hpp"
#include "synth/plain/shape.hpp"

namespace beatsynth {

using NotesByKey = std::map<int, std::vector<LoopNote>>;

/// Notes at or above half the rate have no sound to show.
NotesByKey rows_of(std::span<const LoopNote> notes, const SynthesisOptions& options);

/// The envelope of a row's fundamentals, at `columns` + 1 times.
std::vector<double> row_envelope(const std::vector<LoopNote>& row, SynthesisOptions options,
                                 int columns);

/// Names every key if there is room, and otherwise the Cs.
Axis pitch_axis(const std::set<int>& keys, double height, const Spelling& spelling);

}  // namespace beatsynth
