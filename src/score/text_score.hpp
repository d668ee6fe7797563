// Scores that people type: a pitch and a length on each row.
#pragma once

#include "beatsynth/score.hpp"
#include "core/input_file.hpp"

namespace beatsynth {

/// Also reads a note list. The notes come in the order of the file.
Score read_text_score(InputFile& file, const Warn& warn);

}  // namespace beatsynth
