// Internal operations that list, filter, move and check a Piece's notes, and number its bars.
#pragma once

#include <functional>
#include <span>
#include <tuple>
#include <vector>

#include "beatsynth/mixer.hpp"

namespace beatsynth {

/// A note without curves: it has its median pitch and pan, and its highest loudness.
struct ListedNote {
  Note note;
  Instrument instrument = Instrument::plain;
  bool is_tied_over_seam = false;
  /// Its part's index in the piece.
  std::uint32_t part = 0;
  double pan = 0;
  std::size_t order = 0;
};

/// The notes of all parts, or of `only` one instrument, sorted by onset. A note's key includes the
/// median of its part's bend, and that of its glide unless it slides.
std::vector<ListedNote> list_notes(const Piece& piece, std::optional<Instrument> only = {});
/// Visits the same notes in the same order. A piece of one sorted part needs no list for that.
void visit_notes(const Piece& piece, std::optional<Instrument> only,
                 const std::function<void(const ListedNote&)>& visit);

/// Replaces each note by what list_notes gives for it, and removes the glides, bends and loudness.
void make_steady(Piece& piece);

/// Pointers to the piece's notes, in the order of list_notes.
std::vector<PlayedNote*> notes_by_onset(Piece& piece);

/// A piece with these notes as its one plain part.
Piece plain_piece(std::span<const Note> notes, double length_s);

/// Keeps the notes for which `stays(part, played)` is true, which may also change them.
template <class Stays>
void keep_notes(std::vector<Part>& parts, Stays stays) {
  for (Part& part : parts) {
    std::vector<PlayedNote> kept;
    for (PlayedNote& played : part.notes) {
      if (stays(part, played)) kept.push_back(std::move(played));
    }
    part.notes = std::move(kept);
  }
}

/// The same for a reader, which also removes the parts that are left empty.
template <class Stays>
void keep_notes(Piece& piece, Stays stays) {
  keep_notes(piece.parts, stays);
  std::erase_if(piece.parts, [](const Part& part) { return part.notes.empty(); });
}

/// Cuts the notes to the range as an excerpt does, but leaves their times, and may leave none.
void cut_notes(Piece& piece, TimeRange range);

/// Every time t becomes (t - range.start_s) * factor, and the range becomes the whole piece. It may
/// reach outside the piece, but no note may start before it.
void reframe(Piece& piece, TimeRange range, double factor = 1);

/// Gives each run the number of its first bar, and joins equal runs. They must be sorted and start
/// at 0. A run that starts within a bar cuts that bar short. At a tie the later run wins.
std::vector<BarRun> number_bars(std::span<const BarRun> runs, bool has_pickup);

/// The seconds from a note's onset until its part is next cut off, if it ever is.
std::optional<double> time_to_cut_s(const Part& part, const Note& note);

/// Tells patches apart in a map.
using PatchKey = std::tuple<int, int, const InstrumentSample*>;
inline PatchKey key_of(const Patch& patch) { return {patch.bank, patch.kit, patch.sample.get()}; }

/// Numbers the parts in the order of their sources, and keeps the instruments that they have now as
/// the written ones, unless a reader has set those.
void number_parts(Piece& piece);
/// A part's number, or in a piece that a program has put together, its place.
inline int number_of(const Piece& piece, std::size_t index) {
  const int number = piece.parts[index].number;
  return number != 0 ? number : static_cast<int>(index) + 1;
}
/// Throws OptionError past the limits.
void check_part_settings(const PartSettings& settings);

/// A note that is played up to this early is still heard as on the beat.
inline constexpr double early_note_s = 0.03;

/// Throws Error for a piece that no reader would return. Call it before sorting or playing notes.
void check_piece(const Piece& piece);

// An empty range gives the value at its start. All ranges are answered in one call, whose time does
// not grow with their overlap: under a pedal that is never lifted, all notes overlap.

/// The time-weighted medians. A tie goes to the value nearest to the one at the range's start.
std::vector<double> prevailing_values(const Curve& curve, std::span<const TimeRange> ranges);
double prevailing_value(const Curve& curve, TimeRange range);
std::vector<double> highest_values(const Curve& curve, std::span<const TimeRange> ranges);
std::vector<double> lowest_values(const Curve& curve, std::span<const TimeRange> ranges);

}  // namespace beatsynth
