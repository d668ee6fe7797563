// Puts a piece's MIDI file together.
#include <algorithm>
#include <set>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "beatsynth/midi.hpp"
#include "formats/midi/marks.hpp"
#include "formats/midi_writer/channel_events.hpp"
#include "formats/midi_writer/track_bytes.hpp"
#include "formats/names/parts.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"
#include "music/notes.hpp"
#include "music/seam_ties.hpp"

namespace beatsynth {
namespace midi {
namespace {

void warn_of_samples(const Piece& piece, const Warn& warn) {
  std::set<std::string> names;
  for (const Part& part : piece.parts) {
    if (!part.patch.sample || !names.insert(part.patch.sample->name).second) continue;
    warn(formatted("a MIDI file holds no samples, so General MIDI's {} for {}",
                   part.instrument == Instrument::drums ? "drums stand in" : "instrument stands in",
                   quote(part.patch.sample->name)));
  }
}

// Drum parts that differ only in their level can then share channel 10, which every player has.
void move_drum_levels_into_notes(Piece& piece) {
  const auto is_steady_kit = [](const Part& part) {
    return part.instrument == Instrument::drums && part.loudness.steps().empty();
  };
  double loudest = 0;
  for (const Part& part : piece.parts)
    loudest = std::max(loudest, is_steady_kit(part) ? part.loudness.start() : 0);
  for (Part& part : piece.parts) {
    if (!is_steady_kit(part) || loudest == 0) continue;
    for (PlayedNote& played : part.notes) played.note.gain *= part.loudness.start() / loudest;
    part.loudness = Curve(loudest);
  }
}

void warn_of_kit_ports(std::span<const FilledChannel> channels, const Warn& warn) {
  const auto kits = std::ranges::count(channels, usual_drum_channel, &FilledChannel::number);
  if (kits > 1)
    warn(
        formatted("its drums differ in kit, pan or room, and so take channel 10 on {} ports; a "
                  "player that ignores ports sets them all alike",
                  kits));
}

Tracks tracks_of(std::span<const FilledChannel> channels, const Ticks& ticks) {
  // A sequencer may merge a track's channels, so those of a pool have one range.
  std::map<int, int> bend_ranges;
  for (const FilledChannel& channel : channels) {
    int& range = bend_ranges[channel.notes.front().setup->pool];
    range = std::max(range, bend_range_of(channel));
  }
  Tracks tracks;
  for (const FilledChannel& channel : channels)
    add_events(channel, bend_ranges[channel.notes.front().setup->pool], ticks, tracks);
  return tracks;
}

void append_events(std::vector<TrackEvent>& events, TrackBytes& track) {
  std::ranges::stable_sort(events, [](const TrackEvent& one, const TrackEvent& other) {
    return one.tick != other.tick ? one.tick < other.tick : one.rank < other.rank;
  });
  for (const auto& [tick, rank, bytes] : events) {
    const Message message{.status = bytes[0]};
    if (rank == TrackEvent::Rank::seam_tie) {
      track.add_meta(tick, Meta::sequencer, own_tie_event({0, message.channel(), bytes[1]}));
    } else {
      const bool is_short = message.kind() == program_change || message.kind() == channel_pressure;
      track.add(tick, std::string(bytes.begin(), bytes.end() - (is_short ? 1 : 0)));
    }
  }
}

std::string file_of(Piece piece, const MidiOptions& options, const Warn& warn) {
  move_drum_levels_into_notes(piece);
  const Ticks ticks(piece, warn);
  std::vector<Setup> setups = set_up_parts(piece);
  if (options.part)
    std::erase_if(setups, [&](const Setup& setup) { return setup.part->number != options.part; });
  const std::vector<FilledChannel> channels =
      fill_channels(notes_to_send(setups, ticks, options.a4_hz, warn));
  if (channels.empty() && options.part) return {};
  if (channels.empty()) throw Refusal("none of its notes can be written as MIDI");
  warn_of_samples(piece, warn);
  warn_of_kit_ports(channels, warn);
  Tracks tracks = tracks_of(channels, ticks);
  if (tracks.events.size() >= UINT16_MAX)
    throw Refusal(formatted("as MIDI, it would be past the limit of {} tracks", UINT16_MAX));

  std::map<int, std::string> names;
  for (const ListedPart& part : list_parts(piece)) names[part.number] = label_of(piece, part);
  const bool has_ports = std::ranges::any_of(channels, &FilledChannel::port);
  std::string bytes = file_header(tracks.events.size() + 1, ticks.per_quarter()) +
                      ticks.tempo_track(piece, options.marks_loop);
  for (auto& [place, events] : tracks.events) {
    TrackBytes track;
    track.add_meta(0, Meta::track_name, to_name(names[place.first]));
    if (has_ports) track.add_meta(0, Meta::port, std::string(1, static_cast<char>(place.second)));
    append_events(events, track);
    bytes += std::move(track).finish(ticks.end());
  }
  return bytes;
}

}  // namespace
}  // namespace midi

std::string format_midi(const Piece& piece, const MidiOptions& options, const Warn& warn) {
  require_between("the pitch of A4", options.a4_hz, limits::min_a4_hz, limits::max_a4_hz);
  check_piece(piece);
  if (std::max(piece.length_s, sounding_range(piece).end_s) > limits::max_seconds)
    throw Error(formatted("{}: the score lasts longer than the limit of {:g} s", piece.input_name,
                          limits::max_seconds),
                {Remedy::set_seconds});

  Piece numbered = piece;
  for (std::size_t i = 0; i < numbered.parts.size(); ++i)
    numbered.parts[i].number = number_of(piece, i);
  if (!options.marks_loop) drop_seam_ties(numbered);
  const Warn report = or_ignore(warn);
  try {
    return midi::file_of(as_heard(std::move(numbered)), options,
                         warn_about(piece.input_name, report));
  } catch (const midi::Refusal& refusal) {
    throw Error(piece.input_name + ": " + refusal.what());
  }
}

bool names_midi_file(const std::filesystem::path& path) {
  return is_one_of(path.extension().native(), ".mid .midi");
}

}  // namespace beatsynth
