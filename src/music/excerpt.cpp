// The edits that move a piece in time.
#include "base/format.hpp"
#include "music/notes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beatsynth {
namespace {

// The rounding error by which a sum of note lengths may miss a time that the user typed.
constexpr double sum_error_s = 1e-9;

// Cuts the note to the range. Returns false if it should be left out instead.
bool fit_into(Note& note, TimeRange range, bool is_drum) {
  const double end_s = note.onset_s + note.duration_s;
  const double length_s = range.end_s - range.start_s;
  const double onset_s = std::max(note.onset_s, range.start_s);
  const double inside_s = std::min(end_s, range.end_s) - onset_s;
  const double tolerance_s = std::min(early_note_s, length_s / 4);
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

void check_range(TimeRange range) {
  if (!(range.start_s >= 0 && range.start_s < range.end_s && std::isfinite(range.end_s)))
    throw OptionError("an excerpt must start at 0 s or later, and end after its start");
}

void widen_to_notes(TimeRange& range, std::span<const Part> parts) {
  for (const Part& part : parts) {
    for (const PlayedNote& played : part.notes) {
      range.start_s = std::min(range.start_s, played.note.onset_s);
      range.end_s = std::max(range.end_s, played.note.onset_s + played.note.duration_s);
    }
  }
}

}  // namespace

void cut_notes(Piece& piece, TimeRange range) {
  for (auto* parts : {&piece.parts, &piece.left_out}) {
    keep_notes(*parts, [&](const Part& part, PlayedNote& played) {
      return fit_into(played.note, range, part.instrument == Instrument::drums);
    });
  }
}

void reframe(Piece& piece, TimeRange range, double factor) {
  const auto moved = [&](double time_s) { return (time_s - range.start_s) * factor; };
  const auto move_part = [&](Part& part) {
    for (Curve* curve :
         {&part.pan, &part.bend, &part.loudness, &part.vibrato, &part.send, &part.swell})
      reframe(*curve, range, factor);
    for (auto& [number, values] : part.controllers) reframe(values, range, factor);
    // A cut at the very end is what ends the last notes.
    reframe(part.cuts, {range.start_s, range.end_s + sum_error_s}, factor);
    for (PlayedNote& played : part.notes) {
      played.note.onset_s = moved(played.note.onset_s);
      played.note.duration_s *= factor;
      reframe(played.glide, range, factor);
    }
  };
  std::ranges::for_each(piece.parts, move_part);
  std::ranges::for_each(piece.left_out, move_part);
  piece.length_s = moved(range.end_s);
  if (piece.intro_s) piece.intro_s = moved(*piece.intro_s);
  if (piece.tempo) piece.tempo->move(range.start_s, factor);

  // Keeps the part of the marked loop that lies within the new piece.
  if (const auto loop = std::exchange(piece.marked_loop, std::nullopt)) {
    const TimeRange left{std::max(0.0, moved(loop->start_s)),
                         std::min(piece.length_s, moved(loop->end_s))};
    if (left.start_s < left.end_s) piece.marked_loop = left;
  }
}

Piece excerpt(Piece piece, TimeRange range) {
  check_range(range);
  cut_notes(piece, range);
  if (count_notes(piece) == 0)
    throw Error(formatted("{}: there is no note from {:g} to {:g} s", piece.input_name,
                          range.start_s, range.end_s));
  piece.intro_s.reset();
  reframe(piece, range);
  return piece;
}

Piece with_intro(Piece piece, TimeRange loop) {
  check_range(loop);
  piece = excerpt(std::move(piece), {0, loop.end_s});
  piece.intro_s = loop.start_s;
  return piece;
}

Piece without_intro(Piece piece) {
  if (!piece.intro_s) return piece;
  const TimeRange loop{*piece.intro_s, piece.length_s};
  return excerpt(std::move(piece), loop);
}

TimeRange trimmed_range(const Piece& piece) {
  TimeRange range = sounding_range(piece);
  if (piece.has_chosen_channels) widen_to_notes(range, piece.left_out);
  if (range.end_s <= range.start_s)
    throw Error(piece.input_name + ": its notes have no length, so trimming leaves nothing");
  return range;
}

Piece trimmed(Piece piece) {
  const TimeRange range = trimmed_range(piece);
  keep_notes(piece.left_out, [&](const Part& /*part*/, const PlayedNote& played) {
    return played.note.onset_s >= range.start_s && played.note.onset_s < range.end_s;
  });
  piece.intro_s.reset();
  reframe(piece, range);
  return piece;
}

Piece scaled_to(Piece piece, double length_s) {
  const double factor = length_s / (piece.length_s - piece.intro_s.value_or(0));
  if (!(factor > 0) || !std::isfinite(factor))
    throw OptionError("a piece's old and new length must be finite and above 0");
  reframe(piece, {0, piece.length_s}, factor);
  piece.length_s = piece.intro_s.value_or(0) + length_s;
  return piece;
}

TimeRange sounding_range(const Piece& piece) {
  TimeRange range{HUGE_VAL, 0};
  widen_to_notes(range, piece.parts);
  return range;
}

}  // namespace beatsynth
