// Scores in text: typed ones, and lists of notes with onsets.
#pragma once

#include "beatsynth/score.hpp"
#include "core/input_file.hpp"

namespace beatsynth {

/// The notes come in the order of the file.
Score read_text_score(InputFile& file, const Warn& warn);

}  // namespace beatsynth
