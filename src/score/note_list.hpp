// Notes that each have an onset: our own CSV, and the lists of other programs.
#pragma once

#include <string>

#include "beatsynth/score.hpp"
#include "score/layout.hpp"

namespace beatsynth {

/// Reads from the current row on. `beat_s` is for times in beats.
Score read_note_list(RowReader& row, const Layout& layout, double beat_s, const Warn& warn);

/// With the columns onset_s, key, duration_s and gain.
std::string format_note_list(const Score& score, const Progress& progress = {});

/// When the last note ends, which is the length of a note list.
double end_of_notes_s(const Score& score);

}  // namespace beatsynth
