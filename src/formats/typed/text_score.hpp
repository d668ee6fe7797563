// Scores in text: typed ones, and lists of notes with onsets.
#pragma once

#include "formats/note_columns/layout.hpp"
#include "formats/note_list/note_list.hpp"
#include "music/arrangement.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// The notes come in the order of the file. A given tempo replaces those of the tempo lines.
SeatedScore read_text_score(InputFile& file, WantedSeats wanted, const Warn& warn,
                            std::optional<double> tempo_bpm = {}, TextFacts* facts = nullptr);

}  // namespace beatsynth
