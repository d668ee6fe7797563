// Notes that each have an onset: our own CSV, and the lists of other programs.
#pragma once

#include <optional>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/note_columns/part_builder.hpp"

namespace beatsynth {

/// Reads from the current row on. `beat_s` is for times in beats.
Piece read_note_list(RowReader& row, const Layout& layout, double beat_s, PartBuilder& builder,
                     const Warn& warn);

/// The layout, if the rows from the current one on are aubio's: a key, an onset and an offset, one
/// note after the other, with a lone time wherever a note ends that never began.
std::optional<Layout> layout_of_aubio(RowReader& row, const Warn& warn);

/// Warns if the rows from the current one on seem to start with an onset.
void doubt_onsets(RowReader& row, const Warn& warn);

/// Finds the channel volumes in the gains of a list that was made from MIDI. They become the parts'
/// loudness, and leave each note the gain of its velocity. No note's level changes.
void separate_volumes(Piece& piece);

}  // namespace beatsynth
