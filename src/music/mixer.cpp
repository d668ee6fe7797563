// The numbers of a piece's parts, and the edits that set how each is heard.
#include "beatsynth/mixer.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/expression.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

bool is_chosen(std::span<const int> numbers, int number) {
  return std::ranges::find(numbers, number) != numbers.end();
}

Piece muted(Piece piece, std::span<const int> numbers, bool mutes_chosen) {
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    if (is_chosen(numbers, number_of(piece, i)) == mutes_chosen) piece.parts[i].gain = 0;
  }
  for (Part& part : piece.left_out) {
    if (is_chosen(numbers, part.number) == mutes_chosen) part.gain = 0;
  }
  if (std::ranges::count(piece.parts, 0, &Part::gain) == std::ssize(piece.parts))
    throw Error(piece.input_name + ": every part is muted");
  return piece;
}

}  // namespace

void number_parts(Piece& piece) {
  std::vector<Part*> parts;
  for (auto* list : {&piece.parts, &piece.left_out}) {
    for (Part& part : *list) {
      if (part.written_instrument == Instrument::plain) part.written_instrument = part.instrument;
      parts.push_back(&part);
    }
  }
  const auto place_of_part = [](const Part* part) {
    return std::tuple(part->source.track, part->source.channel, part->source.voice,
                      part->notes.empty() ? 0 : part->notes.front().order);
  };
  std::ranges::sort(parts, {}, place_of_part);

  // A note list has no sources, so there a pan tells two players of one instrument apart.
  // MIDI's banks and kits make no new part, since only the ensemble knows them.
  std::map<std::tuple<int, int, int, Instrument, double, PatchKey>, int> numbers;
  for (Part* part : parts) {
    const auto [track, channel, voice] = part->source;
    const double pan = part->source == PartSource{} ? part->pan.start() : 0;
    const auto next = static_cast<int>(numbers.size()) + 1;
    const PatchKey patch = key_of(track == 0 ? part->patch : Patch{});
    part->number =
        numbers.try_emplace({track, channel, voice, part->written_instrument, pan, patch}, next)
            .first->second;
  }
}

std::vector<ListedPart> list_parts(const Piece& piece) {
  std::map<int, ListedPart> by_number;
  const auto add = [&](const Part& part, int number, bool is_left_out) {
    const bool is_plain = part.instrument == Instrument::plain;
    const ListedPart first{.number = number,
                           .name = part.name,
                           .source = part.source,
                           .instrument = is_plain ? part.written_instrument : part.instrument,
                           .written_instrument = part.written_instrument,
                           .is_muted = part.gain == 0,
                           .is_left_out = is_left_out,
                           .patch = part.patch};
    by_number.try_emplace(number, first).first->second.notes += part.notes.size();
  };
  for (std::size_t i = 0; i < piece.parts.size(); ++i)
    add(piece.parts[i], number_of(piece, i), false);
  for (const Part& part : piece.left_out) add(part, part.number, true);

  std::vector<ListedPart> list;
  list.reserve(by_number.size());
  for (auto& [number, listed] : by_number) list.push_back(std::move(listed));
  return list;
}

Piece solo(Piece piece, std::span<const int> numbers) {
  for (const ListedPart& part : list_parts(piece)) {
    if (!part.is_left_out || !is_chosen(numbers, part.number)) continue;
    if (piece.has_chosen_channels)
      throw Error(formatted("{}: part {} is on channel {}, which is not among the chosen ones",
                            piece.input_name, part.number, part.source.channel));
    throw Error(
        formatted("{}: part {} is drums, which are left out", piece.input_name, part.number),
        {Remedy::play_ensemble});
  }
  return muted(std::move(piece), numbers, false);
}

Piece mute(Piece piece, std::span<const int> numbers) {
  return muted(std::move(piece), numbers, true);
}

void check_part_settings(const PartSettings& settings) {
  require_between("a part's gain in dB", settings.gain_db.value_or(0), -limits::max_part_gain_db,
                  limits::max_part_gain_db);
  require_between("a part's pan", settings.pan.value_or(0), -1, 1);
  require_between("a part's share of the room", settings.room.value_or(0), 0,
                  limits::max_room_share);
}

Piece set_parts(Piece piece, std::span<const int> numbers, const PartSettings& settings) {
  check_part_settings(settings);
  const auto timbre = settings.timbre ? std::make_shared<const Timbre>(*settings.timbre) : nullptr;
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    if (!is_chosen(numbers, number_of(piece, i))) continue;
    Part& part = piece.parts[i];
    part.gain *= amplitude_of_db(settings.gain_db.value_or(0));
    if (settings.pan) part.pan = Curve(*settings.pan);
    if (settings.instrument) {
      part.instrument = *settings.instrument;
      part.patch = settings.patch;
      follow_swell(part);
    }
    part.room = settings.room.value_or(part.room);
    NoteStyle& style = part.style;
    style.cosines_per_note = settings.cosines_per_note.value_or(style.cosines_per_note);
    if (settings.shape) style.shape = settings.shape;
    if (timbre) style.timbre = timbre;
  }
  piece.is_arranged = piece.is_arranged || settings.pan || settings.instrument;
  return piece;
}

Piece as_heard(Piece piece) {
  piece.is_arranged = piece.is_arranged || has_instruments(piece);
  piece.left_out.clear();
  std::erase_if(piece.parts, [](const Part& part) { return part.gain == 0; });
  for (Part& part : piece.parts) {
    if (part.gain != 1) part.loudness.scale(std::exchange(part.gain, 1));
  }
  return piece;
}

}  // namespace beatsynth
