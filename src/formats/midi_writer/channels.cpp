#include "formats/midi_writer/channels.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/midi/message.hpp"

namespace beatsynth::midi {
namespace {

// A channel rests this long before it is set anew, so that no tail is bent or panned. Where that
// would take a further port, it rests less. With no rest, a key that is struck again also ends.
constexpr std::array<double, 3> channel_rests_s{1, 0.25, 0};
constexpr double same_half_steps = 1e-4;
constexpr int pitched_channels = channel_count - 1;

bool may_sound_together(const SentNote& one, const SentNote& other) {
  const auto offset_of = [](const SentNote& note) {
    return note.on.half_steps + note.played->glide.start();
  };
  return one.setup->likeness == other.setup->likeness && one.played->glide.steps().empty() &&
         other.played->glide.steps().empty() &&
         std::abs(offset_of(one) - offset_of(other)) < same_half_steps;
}

/// A channel while it is filled.
struct OpenChannel {
  std::vector<SentNote> notes;
  /// For each key, the index of its latest note plus 1.
  std::array<std::uint32_t, max_7_bit + 1> latest{};
  std::int64_t end_tick = 0;
  double end_s = 0;

  /// The earlier note that still holds the key of this one, or null.
  SentNote* holder_of(const SentNote& note) {
    if (latest.at(note.on.key) == 0) return nullptr;
    SentNote& earlier = notes[latest.at(note.on.key) - 1];
    return earlier.on_tick < note.on_tick && earlier.off_tick > note.on_tick ? &earlier : nullptr;
  }

  void add(const SentNote& note) {
    if (SentNote* const holder = holder_of(note)) holder->off_tick = note.on_tick;
    notes.push_back(note);
    latest.at(note.on.key) = static_cast<std::uint32_t>(notes.size());
    end_tick = std::max(end_tick, note.off_tick);
    end_s = std::max(end_s, note.played->note.onset_s + note.played->note.duration_s);
  }
};

using Pool = std::vector<OpenChannel>;

OpenChannel& channel_for(const SentNote& note, double rest_s, Pool& pool) {
  const bool is_drum = note.setup->is_drums();
  for (OpenChannel& channel : pool) {
    const bool has_key_free = is_drum || rest_s == 0 || channel.holder_of(note) == nullptr;
    if (has_key_free && may_sound_together(channel.notes.back(), note)) return channel;
  }
  for (OpenChannel& channel : pool) {
    // A drum rings on past its length, so only its own part may set its channel anew.
    const bool is_own =
        !is_drum || channel.notes.back().setup->part->number == note.setup->part->number;
    const bool has_rested = rest_s == 0 || channel.end_s + rest_s <= note.played->note.onset_s;
    if (is_own && has_rested && channel.end_tick <= note.on_tick) return channel;
  }
  return pool.emplace_back();
}

// Nothing if a pool needs too many channels.
std::optional<std::vector<FilledChannel>> fill_with_rest(std::span<const SentNote> notes,
                                                         double rest_s) {
  std::map<int, Pool> pools;
  for (const SentNote& note : notes) {
    Pool& pool = pools[note.setup->pool];
    channel_for(note, rest_s, pool).add(note);
    if (pool.size() > limits::max_part_channels) return std::nullopt;
  }

  // The channels follow the order of the parts.
  std::multimap<int, FilledChannel> by_part;
  for (auto& [number, pool] : pools) {
    for (OpenChannel& channel : pool) {
      const int part = channel.notes.front().setup->part->number;
      by_part.emplace(part, FilledChannel{0, 0, pool.size() > 1, std::move(channel.notes)});
    }
  }
  std::vector<FilledChannel> channels;
  int kits = 0;
  int pitched = 0;
  for (auto& [part, channel] : by_part) {
    const bool is_drums = channel.notes.front().setup->is_drums();
    const int place = is_drums ? usual_drum_channel : pitched % pitched_channels;
    channel.number = place + (!is_drums && place >= usual_drum_channel ? 1 : 0);
    channel.port = is_drums ? kits++ : pitched++ / pitched_channels;
    channels.push_back(std::move(channel));
  }
  return channels;
}

int ports_of(std::span<const FilledChannel> channels) {
  int ports = 1;
  for (const FilledChannel& channel : channels) ports = std::max(ports, channel.port + 1);
  return ports;
}

}  // namespace

std::vector<FilledChannel> fill_channels(std::span<const SentNote> notes) {
  std::optional<std::vector<FilledChannel>> best;
  for (const double rest_s : channel_rests_s) {
    auto channels = fill_with_rest(notes, rest_s);
    if (channels && (!best || ports_of(*channels) < ports_of(*best))) best = std::move(channels);
    if (best && ports_of(*best) == 1) break;
  }
  if (!best)
    throw Refusal(formatted("as MIDI, a part would need more than the limit of {} channels at once",
                            limits::max_part_channels));
  if (ports_of(*best) > limits::max_written_ports)
    throw Refusal(formatted("as MIDI, it would need more than the limit of {} ports",
                            limits::max_written_ports));
  return std::move(*best);
}

}  // namespace beatsynth::midi
