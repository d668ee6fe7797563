// The edits that move a piece in time.
#include "base/format.hpp"
#include "music/notes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beatsynth {
namespace {

// A note that is played up to this early is still heard as on the beat.
constexpr double early_s = 0.03;
// The rounding error by which a sum of note lengths may miss a time that the user typed.
constexpr double sum_error_s = 1e-9;

// Cuts the note to the range. Returns false if it should be left out instead.
bool fit_into(Note& note, TimeRange range, bool is_drum) {
  const double end_s = note.onset_s + note.duration_s;
  const double length_s = range.end_s - range.start_s;
  const double onset_s = std::max(note.onset_s, range.start_s);
  const double inside_s = std::min(end_s, range.end_s) - onset_s;
  const double tolerance_s = std::min(early_s, length_s / 4);
  if (note.onset_s > range.end_s - sum_error_s) return false;
  if (note.onset_s > range.end_s - tolerance_s && end_s > range.end_s + sum_error_s) return false;

  if (note.onset_s < range.start_s - sum_error_s) {
    const bool is_early = note.onset_s > range.start_s - tolerance_s;
    const bool lasts = !is_drum && 2 * inside_s >= std::min(note.duration_s, length_s);
    if (inside_s <= sum_error_s || !(is_early || lasts)) return false;
  }
  if (onset_s > note.onset_s || end_s > range.end_s) note.duration_s = std::max(0.0, inside_s);
  note.onset_s = onset_s;
  return true;
}

// Drops the steps after the range, which would otherwise change the tails of its last notes.
void reframe(Curve& curve, TimeRange range, double factor) {
  const std::span<const Curve::Step> steps = curve.steps();
  if (steps.empty()) return;
  Curve moved(curve.at(range.start_s));
  for (auto step = std::ranges::upper_bound(steps, range.start_s, {}, &Curve::Step::time_s);
       step != steps.end() && step->time_s < range.end_s; ++step)
    moved.set((step->time_s - range.start_s) * factor, step->value);
  curve = std::move(moved);
}

}  // namespace

void reframe(Piece& piece, TimeRange range, double factor) {
  const auto moved = [&](double time_s) { return (time_s - range.start_s) * factor; };
  for (Part& part : piece.parts) {
    for (Curve* curve : {&part.pan, &part.bend, &part.loudness, &part.vibrato})
      reframe(*curve, range, factor);
    for (PlayedNote& played : part.notes) {
      played.note.onset_s = moved(played.note.onset_s);
      played.note.duration_s *= factor;
      reframe(played.glide, range, factor);
    }
  }
  piece.length_s = moved(range.end_s);
  if (piece.tempo) piece.tempo->move(range.start_s, factor);

  // Keeps the part of the marked loop that lies within the new piece.
  if (const auto loop = std::exchange(piece.marked_loop, std::nullopt)) {
    const TimeRange left{std::max(0.0, moved(loop->start_s)),
                         std::min(piece.length_s, moved(loop->end_s))};
    if (left.start_s < left.end_s) piece.marked_loop = left;
  }
}

Piece excerpt(Piece piece, TimeRange range) {
  if (!(range.start_s >= 0 && range.start_s < range.end_s && std::isfinite(range.end_s)))
    throw OptionError("an excerpt must start at 0 s or later, and end after its start");
  keep_notes(piece, [&](const Part& part, PlayedNote& played) {
    return fit_into(played.note, range, part.instrument == Instrument::drums);
  });
  if (piece.parts.empty())
    throw Error(formatted("{}: there is no note from {:g} to {:g} s", piece.input_name,
                          range.start_s, range.end_s));
  reframe(piece, range);
  return piece;
}

Piece trimmed(Piece piece) {
  const TimeRange sounding = sounding_range(piece);
  if (sounding.end_s <= sounding.start_s)
    throw Error(piece.input_name + ": its notes have no length, so trimming leaves nothing");
  reframe(piece, sounding);
  return piece;
}

Piece scaled_to(Piece piece, double length_s) {
  const double factor = length_s / piece.length_s;
  if (!(factor > 0) || !std::isfinite(factor))
    throw OptionError("a piece's old and new length must be finite and above 0");
  reframe(piece, {0, piece.length_s}, factor);
  piece.length_s = length_s;
  return piece;
}

TimeRange sounding_range(const Piece& piece) {
  TimeRange range{HUGE_VAL, 0};
  for (const Part& part : piece.parts) {
    for (const PlayedNote& played : part.notes) {
      range.start_s = std::min(range.start_s, played.note.onset_s);
      range.end_s = std::max(range.end_s, played.note.onset_s + played.note.duration_s);
    }
  }
  return range;
}

}  // namespace beatsynth
