// The values that every text format for notes has in common.
#pragma once

#include <string_view>

#include "beatsynth/score.hpp"
#include "text/row_reader.hpp"

namespace beatsynth {

bool is_rest(std::string_view cell);

/// The MIDI key of a note name, or of a number that counts half steps from `zero_key`.
double read_key(const RowReader& row, std::string_view cell, double zero_key);

/// A number from 0 to limits::max_length; otherwise throws "... is not `what`".
double read_amount(const RowReader& row, std::string_view cell, std::string_view what);

/// Throws at the limit on notes.
void append_note(const RowReader& row, const Note& note, Score& score);

}  // namespace beatsynth
