// A piece as a list of steady notes, and the reverse.
#pragma once

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// A note at its prevailing pitch and pan, and at its loudest.
struct ListedNote {
  Note note;
  Instrument instrument = Instrument::plain;
  double pan = 0;
  std::size_t order = 0;
};

/// By onset. A note's glide and its part's bend each add their own median. Takes all parts, or
/// `only` one instrument's.
std::vector<ListedNote> list_notes(const Piece& piece, std::optional<Instrument> only = {});

/// Makes the notes what list_notes gives, in that order, and takes away the curves that moved them.
void make_steady(Piece& piece);

/// In the order of list_notes.
std::vector<PlayedNote*> notes_by_onset(Piece& piece);

/// One plain part.
Piece plain_piece(std::span<const Note> notes, double length_s);

/// Keeps the notes for which `stays(part, played)` is true, which may also change them, and removes
/// the parts that are left empty.
template <class Stays>
void keep_notes(Piece& piece, Stays stays) {
  for (Part& part : piece.parts) {
    std::vector<PlayedNote> kept;
    for (PlayedNote& played : part.notes) {
      if (stays(part, played)) kept.push_back(std::move(played));
    }
    part.notes = std::move(kept);
  }
  std::erase_if(piece.parts, [](const Part& part) { return part.notes.empty(); });
}

/// Every time t becomes (t - range.start_s) * factor, and the range becomes the whole piece. It may
/// reach outside the piece, but no note may start before it.
void reframe(Piece& piece, TimeRange range, double factor = 1);

/// Numbers the runs, which start at rising positions and the first at 0, and joins equal ones. A
/// run that starts within a bar cuts that bar short. Of two at one position the later holds.
std::vector<BarRun> number_bars(std::span<const BarRun> runs, bool has_pickup);

/// Throws Error for what no reader would return, before any of it is sorted or played.
void check_piece(const Piece& piece);

}  // namespace beatsynth
