// Notes as CSV with the columns onset_s, key, duration_s and gain.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/score.hpp"
#include "text/row_reader.hpp"

namespace beatsynth {

/// Reads the rest of the file if the current row is a note list's header.
std::optional<Score> read_note_list(RowReader& row, const Warn& warn);

std::string format_note_list(const Score& score);

/// When the last note ends, which is the length of a note list.
double end_of_notes_s(const Score& score);

}  // namespace beatsynth
