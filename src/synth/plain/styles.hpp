// Parts whose cosines, shape or timbre are their own. The notes of each style are a sum of their
// own.
#pragma once

#include "synth/plain/shape.hpp"

namespace beatsynth {

/// Whether any part has something of its own.
bool has_styles(const Piece& piece);

/// The options for the notes of one style.
SynthesisOptions styled(SynthesisOptions options, const NoteStyle& style);

struct StyledNotes {
  NoteStyle style;
  std::vector<LoopNote> notes;

  [[nodiscard]] Levelling levelling() const {
    constexpr std::int64_t most_summed_cosines = 64;
    const std::int64_t own = style.cosines_per_note;
    return own > 0 && own <= most_summed_cosines ? Levelling::summed : Levelling::modelled;
  }
};

/// Divides notes of the piece by their parts' styles, and keeps their order. Throws past the limit.
std::vector<StyledNotes> group_by_style(const Piece& piece, std::vector<LoopNote> notes);

/// The count with which a cluster keeps its width in a loop that many times as long. 0 stays 0.
std::int64_t scaled_cosines(std::int64_t cosines, double factor);
/// The same for the parts' own counts.
void scale_own_cosines(Piece& piece, double factor);

}  // namespace beatsynth
