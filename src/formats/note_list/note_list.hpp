// Notes that each have an onset: our own CSV, and the lists of other programs.
#pragma once

#include <string>

#include "beatsynth/score.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/note_columns/part_builder.hpp"
#include "music/spelling.hpp"

namespace beatsynth {

/// What a text tells beside its notes.
struct TextFacts {
  /// Of the notes' names.
  Spelling spelling{};
  /// Some of its times are in beats or parts of them.
  bool has_tempo = false;
};

/// Reads from the current row on. `beat_s` is for times in beats.
Score read_note_list(RowReader& row, const Layout& layout, double beat_s, Seating& seating,
                     const Warn& warn, TextFacts* facts);

/// With the columns onset_s, key, duration_s and gain, and instrument and pan if it has seats.
std::string format_note_list(const SeatedScore& seated, const Progress& progress = {});

}  // namespace beatsynth
