// Scores in text: typed ones, and lists of notes with onsets.
#pragma once

#include "formats/note_columns/layout.hpp"

#include "beatsynth/piece.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

///  A given tempo replaces those of the tempo lines.
Piece read_text_score(InputFile& file, WantedColumns wanted, const Warn& warn,
                      std::optional<double> tempo_bpm = {});

}  // namespace beatsynth
