#include "synth/plain/styles.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"

namespace beatsynth {

bool has_styles(const Piece& piece) {
  return std::ranges::any_of(piece.parts,
                             [](const Part& part) { return part.style != NoteStyle{}; });
}

SynthesisOptions styled(SynthesisOptions options, const NoteStyle& style) {
  if (style.cosines_per_note > 0) options.cosines_per_note = style.cosines_per_note;
  if (style.shape) options.shape = style.shape;
  if (style.timbre) options.timbre = *style.timbre;
  return options;
}

std::vector<StyledNotes> group_by_style(const Piece& piece, std::vector<LoopNote> notes) {
  std::vector<StyledNotes> groups;
  if (!has_styles(piece)) {
    if (!notes.empty()) groups.push_back({{}, std::move(notes)});
    return groups;
  }

  constexpr std::size_t unknown = SIZE_MAX;
  std::vector<std::size_t> group_of_part(piece.parts.size(), unknown);
  for (const LoopNote& note : notes) {
    std::size_t& group = group_of_part[note.part];
    if (group == unknown) {
      const NoteStyle& style = piece.parts[note.part].style;
      group = std::ranges::find(groups, style, &StyledNotes::style) - groups.begin();
      if (group == limits::max_note_styles)
        throw Error(piece.input_name + ": " + too_many_styles());
      if (group == groups.size()) groups.push_back({style, {}});
    }
    groups[group].notes.push_back(note);
  }
  return groups;
}

void scale_own_cosines(Piece& piece, double factor) {
  for (auto* parts : {&piece.parts, &piece.left_out}) {
    for (Part& part : *parts)
      part.style.cosines_per_note = scaled_cosines(part.style.cosines_per_note, factor);
  }
}

std::int64_t scaled_cosines(std::int64_t cosines, double factor) {
  const double scaled = static_cast<double>(cosines) * factor;
  return cosines == 0 ? 0 : std::llround(std::clamp<double>(scaled, 1, limits::max_table_rows));
}

}  // namespace beatsynth
