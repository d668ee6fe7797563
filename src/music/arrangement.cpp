#include "music/arrangement.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/curve.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

struct FlatNote {
  Note note;
  Seat seat;
  std::size_t order;
};

void append_flat_notes(const Part& part, std::vector<FlatNote>& flat) {
  std::vector<TimeRange> ranges;
  ranges.reserve(part.notes.size());
  for (const PlayedNote& played : part.notes) {
    // Or the sum might round past the end, and take in a step that is meant for the next note.
    constexpr double rounding = 1e-14;
    const double end_s = played.note.onset_s + played.note.duration_s;
    ranges.push_back({played.note.onset_s, end_s * (1 - rounding)});
  }
  const std::vector<double> bends = prevailing_values(part.bend, ranges);
  const std::vector<double> levels = highest_values(part.loudness, ranges);
  const std::vector<double> pans = prevailing_values(part.pan, ranges);

  for (std::size_t i = 0; i < part.notes.size(); ++i) {
    const PlayedNote& played = part.notes[i];
    Note note = played.note;
    note.key += bends[i];
    note.key += prevailing_value(played.glide, ranges[i]);
    note.gain *= levels[i];
    flat.push_back({note, {part.instrument, pans[i]}, played.order});
  }
}

bool stays_between(const Curve& curve, double low, double high) {
  const auto fits = [&](double value) { return value >= low && value <= high; };
  return fits(curve.start()) && std::ranges::all_of(curve.steps(), fits, &Curve::Step::value);
}

void check_part(const Part& part, double length_s) {
  if (part.instrument > Instrument::drums) throw Error("a part has no known instrument");
  if (!stays_between(part.pan, -1, 1)) throw Error("a part's pan must be from -1 to 1");
  if (!stays_between(part.bend, -limits::max_pitch, limits::max_pitch) ||
      !stays_between(part.vibrato, 0, limits::max_vibrato_cents / 100) ||
      !stays_between(part.loudness, 0, limits::max_length))
    throw Error("a part's bend, vibrato or loudness is past the limits");

  const auto fits = [](double value) { return value >= 0 && value <= limits::max_length; };
  for (const auto& [note, glide, order] : part.notes) {
    if (!fits(note.onset_s / length_s) || !fits(note.duration_s / length_s) || !fits(note.gain) ||
        !(std::abs(note.key - a4_key) <= 2 * limits::max_pitch) ||
        !stays_between(glide, -2 * limits::max_pitch, 2 * limits::max_pitch))
      throw Error(note_past_limits(note.onset_s));
  }
}

}  // namespace

SeatedScore flatten(const Arrangement& arrangement, std::optional<Instrument> only) {
  std::vector<FlatNote> flat;
  flat.reserve(count_notes(arrangement));
  for (const Part& part : arrangement.parts) {
    if (!only || part.instrument == *only) append_flat_notes(part, flat);
  }
  const auto place = [](const FlatNote& one) { return std::pair(one.note.onset_s, one.order); };
  if (!std::ranges::is_sorted(flat, {}, place)) std::ranges::stable_sort(flat, {}, place);

  SeatedScore seated{{{}, arrangement.length_s}};
  seated.score.notes.reserve(flat.size());
  seated.seats.reserve(flat.size());
  for (const FlatNote& one : flat) {
    seated.score.notes.push_back(one.note);
    seated.seats.push_back(one.seat);
  }
  return seated;
}

Arrangement arrange(const SeatedScore& seated) {
  Arrangement arrangement{{}, seated.score.length_s};
  std::map<std::pair<Instrument, double>, std::size_t> indices;
  for (std::size_t i = 0; i < seated.score.notes.size(); ++i) {
    const Seat seat = seated.seats.empty() ? Seat{} : seated.seats[i];
    const auto [index, is_new] = indices.try_emplace({seat.instrument, seat.pan}, indices.size());
    if (is_new)
      arrangement.parts.push_back({.instrument = seat.instrument, .pan = Curve(seat.pan)});
    std::vector<PlayedNote>& notes = arrangement.parts[index->second].notes;
    if (is_new && seated.seats.empty()) notes.reserve(seated.score.notes.size());
    notes.push_back({.note = seated.score.notes[i], .order = i});
  }
  return arrangement;
}

std::size_t count_notes(const Arrangement& arrangement) {
  std::size_t count = 0;
  for (const Part& part : arrangement.parts) count += part.notes.size();
  return count;
}

bool has_instruments(const Arrangement& arrangement) {
  return std::ranges::any_of(arrangement.parts, [](const Part& part) {
    return part.instrument != Instrument::plain && !part.notes.empty();
  });
}

void check_arrangement(const Arrangement& arrangement) {
  const double length_s = arrangement.length_s;
  if (count_notes(arrangement) == 0 || !(length_s > 0) || !std::isfinite(length_s))
    throw Error(empty_score());
  for (const Part& part : arrangement.parts) check_part(part, length_s);
}

}  // namespace beatsynth
