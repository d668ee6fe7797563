#include "music/notes.hpp"

#include <algorithm>

#include "base/buffer.hpp"
#include "base/limits.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

template <class Visit>
void visit_part(const Piece& piece, const Part& part, const Visit& visit) {
  const auto index = static_cast<std::uint32_t>(&part - piece.parts.data());
  const auto range_of = [](const Note& note) {
    // Without this the end might round up, and take in a step that is meant for the next note.
    constexpr double rounding = 1e-14;
    return TimeRange{note.onset_s, (note.onset_s + note.duration_s) * (1 - rounding)};
  };
  const bool moves =
      !part.bend.steps().empty() || !part.loudness.steps().empty() || !part.pan.steps().empty();
  // Curves without steps have one value for all notes.
  std::vector<TimeRange> ranges(moves ? part.notes.size() : 1);
  for (std::size_t i = 0; moves && i < ranges.size(); ++i) ranges[i] = range_of(part.notes[i].note);
  // A bend must not turn one drum into another.
  const std::vector<double> bends =
      prevailing_values(part.instrument == Instrument::drums ? Curve() : part.bend, ranges);
  const std::vector<double> levels = highest_values(part.loudness, ranges);
  const std::vector<double> pans = prevailing_values(part.pan, ranges);

  std::size_t at = 0;
  for (const PlayedNote& played : part.notes) {
    Note note = played.note;
    note.key += bends[at];
    if (!played.slides) note.key += prevailing_value(played.glide, range_of(note));
    note.gain *= levels[at];
    visit(
        ListedNote{note, part.instrument, played.is_tied_over_seam, index, pans[at], played.order});
    at += moves ? 1 : 0;
  }
}

constexpr auto place_of = [](const auto& one) { return std::pair(one.note.onset_s, one.order); };

template <class List, class Place>
void sort_by_onset(List& list, Place place) {
  if (!std::ranges::is_sorted(list, {}, place)) std::ranges::stable_sort(list, {}, place);
}

bool stays_between(const Curve& curve, double low, double high) {
  const auto fits = [&](double value) { return value >= low && value <= high; };
  return fits(curve.start()) && std::ranges::all_of(curve.steps(), fits, &Curve::Step::value);
}

void check_sample(const InstrumentSample& sample) {
  const auto& channels = sample.channels;
  if (channels.empty() || channels.size() > 2 || channels.front().empty() ||
      channels.front().size() != channels.back().size())
    throw Error("a sample needs one or two channels of one length");
  const std::int64_t frames = std::ssize(channels.front());
  const InstrumentSample::Loop loop = sample.loop.value_or(InstrumentSample::Loop{0, frames});
  if (sample.rate_hz < limits::min_rate_hz || sample.rate_hz > limits::max_rate_hz ||
      !(std::abs(sample.root_key.value_or(a4_key) - a4_key) <= limits::max_pitch) ||
      frames > limits::max_sample_frames || loop.first < 0 || loop.first >= loop.end ||
      loop.end > frames)
    throw Error("a sample's rate, root key, length or loop is past the limits");
}

void check_patch(const Part& part) {
  const auto& [bank, kit, sample] = part.patch;
  const bool has_pitched_sample = sample && sample->root_key;
  if (part.instrument > Instrument::drums &&
      !(part.instrument == Instrument::sample && has_pitched_sample))
    throw Error("a part has no known instrument");
  if (sample && part.instrument < Instrument::drums)
    throw Error("a part with a sample needs that or the drums as its instrument");
  if (sample) check_sample(*sample);
  if (bank < 0 || kit < 1 || kit > program_count)
    throw Error("a part's bank or kit is past the limits");
  for (const auto& [number, values] : part.controllers) {
    if (number < 0 || number > pressure_controller || !stays_between(values, 0, full_velocity))
      throw Error("a part's controllers need numbers from 0 to 128, and values from 0 to 127");
  }
}

void check_part(const Part& part, double length_s) {
  check_patch(part);
  if (!stays_between(part.pan, -1, 1)) throw Error("a part's pan must be from -1 to 1");
  if (!stays_between(part.bend, -limits::max_pitch, limits::max_pitch) ||
      !stays_between(part.vibrato, 0, limits::max_vibrato_cents / 100) ||
      !stays_between(part.loudness, 0, limits::max_length))
    throw Error("a part's bend, vibrato or loudness is past the limits");
  if (!(part.gain >= 0 && part.gain <= amplitude_of_db(limits::max_part_gain_db)) ||
      !(part.room >= 0 && part.room <= limits::max_room_share) ||
      !stays_between(part.send, 0, limits::max_room_share))
    throw Error("a part's gain or share of the room is past the limits");
  if (part.style.cosines_per_note < 0 || part.style.cosines_per_note > limits::max_table_rows ||
      part.style.shape > Shape::pluck)
    throw Error("a part's cosines or shape is past the limits");

  const auto fits = [](double value) { return value >= 0 && value <= limits::max_length; };
  for (const PlayedNote& played : part.notes) {
    const Note& note = played.note;
    if (!fits(note.onset_s / length_s) || !fits(note.duration_s / length_s) || !fits(note.gain) ||
        !(std::abs(note.key - a4_key) <= 2 * limits::max_pitch) ||
        !stays_between(played.glide, -2 * limits::max_pitch, 2 * limits::max_pitch))
      throw Error(note_past_limits(note.onset_s));
  }
}

}  // namespace

std::vector<ListedNote> list_notes(const Piece& piece, std::optional<Instrument> only) {
  std::vector<ListedNote> list;
  reserve_pages(list, count_notes(piece));
  for (const Part& part : piece.parts) {
    if (!only || part.instrument == *only)
      visit_part(piece, part, [&](const ListedNote& listed) { list.push_back(listed); });
  }
  sort_by_onset(list, place_of);
  return list;
}

void visit_notes(const Piece& piece, std::optional<Instrument> only,
                 const std::function<void(const ListedNote&)>& visit) {
  if (piece.parts.size() != 1 || !std::ranges::is_sorted(piece.parts[0].notes, {}, place_of))
    std::ranges::for_each(list_notes(piece, only), std::cref(visit));
  else if (!only || piece.parts[0].instrument == *only)
    visit_part(piece, piece.parts[0], visit);
}

std::vector<PlayedNote*> notes_by_onset(Piece& piece) {
  std::vector<PlayedNote*> list;
  reserve_pages(list, count_notes(piece));
  for (Part& part : piece.parts) {
    for (PlayedNote& played : part.notes) list.push_back(&played);
  }
  sort_by_onset(list, [](const PlayedNote* one) { return place_of(*one); });
  return list;
}

void make_steady(Piece& piece) {
  // Only MIDI and sheet music have curves.
  if (piece.notation != Notation::text && piece.notation != Notation::recording) {
    for (Part& part : piece.parts) {
      auto next = part.notes.begin();
      visit_part(piece, part, [&](const ListedNote& one) {
        *next++ = {
            .note = one.note, .order = one.order, .is_tied_over_seam = one.is_tied_over_seam};
      });
      part.bend = Curve(0);
      part.loudness = Curve(1);
    }
  }
  std::size_t order = 0;
  for (PlayedNote* played : notes_by_onset(piece)) played->order = order++;
}

Piece plain_piece(std::span<const Note> notes, double length_s) {
  Piece piece{{Part{}}, length_s};
  std::vector<PlayedNote>& played = piece.parts.front().notes;
  reserve_pages(played, notes.size());
  for (const Note& note : notes) played.push_back({.note = note, .order = played.size()});
  return piece;
}

std::size_t count_notes(const Piece& piece) {
  std::size_t count = 0;
  for (const Part& part : piece.parts) count += part.notes.size();
  return count;
}

bool has_instruments(const Piece& piece) {
  return std::ranges::any_of(piece.parts, [](const Part& part) {
    return part.instrument != Instrument::plain && !part.notes.empty();
  });
}

std::optional<double> time_to_cut_s(const Part& part, const Note& note) {
  const std::span<const Curve::Step> cuts = part.cuts.steps();
  const auto cut = std::ranges::upper_bound(cuts, note.onset_s, {}, &Curve::Step::time_s);
  return cut == cuts.end() ? std::nullopt : std::optional(cut->time_s - note.onset_s);
}

void check_piece(const Piece& piece) {
  const double length_s = piece.length_s;
  if (count_notes(piece) == 0 || !(length_s > 0) || !std::isfinite(length_s))
    throw Error("a score needs at least one note and a length above 0");
  for (const Part& part : piece.parts) check_part(part, length_s);
}

}  // namespace beatsynth
