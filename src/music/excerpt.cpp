#include "music/excerpt.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth {
namespace {

// What players anticipate a beat by, and listeners still hear as on it.
constexpr double early_s = 0.03;
// Sums of lengths miss a typed time by this.
constexpr double sum_error_s = 1e-9;

// Returns whether the note stays.
bool fit_into(Note& note, TimeRange range, bool is_drum) {
  const double end_s = note.onset_s + note.duration_s;
  const double length_s = range.end_s - range.start_s;
  const double onset_s = std::max(note.onset_s, range.start_s);
  const double inside_s = std::min(end_s, range.end_s) - onset_s;
  const double moment_s = std::min(early_s, length_s / 4);
  if (note.onset_s > range.end_s - sum_error_s) return false;
  if (note.onset_s > range.end_s - moment_s && end_s > range.end_s + sum_error_s) return false;

  if (note.onset_s < range.start_s - sum_error_s) {
    const bool is_early = note.onset_s > range.start_s - moment_s;
    const bool lasts = !is_drum && 2 * inside_s >= std::min(note.duration_s, length_s);
    if (inside_s <= sum_error_s || !(is_early || lasts)) return false;
  }
  if (onset_s > note.onset_s || end_s > range.end_s) note.duration_s = std::max(0.0, inside_s);
  note.onset_s = onset_s;
  return true;
}

// What comes after the range must not move the tails of its last notes.
void reframe(Curve& curve, TimeRange range) {
  const std::span<const Curve::Step> steps = curve.steps();
  if (steps.empty()) return;
  Curve moved(curve.at(range.start_s));
  for (auto step = std::ranges::upper_bound(steps, range.start_s, {}, &Curve::Step::time_s);
       step != steps.end() && step->time_s < range.end_s; ++step)
    moved.set(step->time_s - range.start_s, step->value);
  curve = std::move(moved);
}

}  // namespace

void reframe(Score& score, TimeRange range) {
  for (Note& note : score.notes) note.onset_s -= range.start_s;
  score.length_s = range.end_s - range.start_s;
}

void reframe(Arrangement& arrangement, TimeRange range) {
  for (Part& part : arrangement.parts) {
    for (Curve* curve : {&part.pan, &part.bend, &part.loudness, &part.vibrato})
      reframe(*curve, range);
    for (PlayedNote& played : part.notes) {
      played.note.onset_s -= range.start_s;
      reframe(played.glide, range);
    }
  }
  arrangement.length_s = range.end_s - range.start_s;
}

void keep_range(Score& score, TimeRange range) {
  std::vector<Note> kept;
  for (Note note : score.notes) {
    if (fit_into(note, range, false)) kept.push_back(note);
  }
  score.notes = std::move(kept);
  reframe(score, range);
}

void keep_range(Arrangement& arrangement, TimeRange range) {
  for (Part& part : arrangement.parts) {
    std::vector<PlayedNote> kept;
    for (PlayedNote& played : part.notes) {
      if (fit_into(played.note, range, part.instrument == Instrument::drums))
        kept.push_back(std::move(played));
    }
    part.notes = std::move(kept);
  }
  std::erase_if(arrangement.parts, [](const Part& part) { return part.notes.empty(); });
  reframe(arrangement, range);
}

TimeRange sounding_range(const Score& score) {
  TimeRange range{HUGE_VAL, 0};
  for (const Note& note : score.notes) {
    range.start_s = std::min(range.start_s, note.onset_s);
    range.end_s = std::max(range.end_s, note.onset_s + note.duration_s);
  }
  return range;
}

}  // namespace beatsynth
