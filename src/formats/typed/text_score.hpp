// Scores in text: typed ones, and lists of notes with onsets.
#pragma once

#include "beatsynth/piece.hpp"
#include "formats/note_columns/part_builder.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// Reads either kind. A given tempo replaces those of the tempo lines.
Piece read_text_score(InputFile& file, WantedColumns wanted, const Warn& warn,
                      std::optional<double> tempo_bpm = {}, const OwnSounds& own = {});

}  // namespace beatsynth
