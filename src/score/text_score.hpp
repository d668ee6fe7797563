// Scores in text: typed ones, and lists of notes with onsets.
#pragma once

#include "core/input_file.hpp"
#include "music/arrangement.hpp"
#include "music/spelling.hpp"
#include "score/layout.hpp"

namespace beatsynth {

/// The notes come in the order of the file. `spelling` receives that of their names.
SeatedScore read_text_score(InputFile& file, WantedSeats wanted, const Warn& warn,
                            Spelling* spelling = nullptr);

}  // namespace beatsynth
