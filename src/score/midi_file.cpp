#include "score/midi_file.hpp"

#include <algorithm>
#include <utility>

#include "core/format.hpp"
#include "score/tempo_map.hpp"

namespace beatsynth {
namespace {

constexpr std::uint8_t meta_status = 0xFF;
constexpr std::uint8_t meta_tempo = 0x51;
constexpr std::uint8_t meta_end_of_track = 0x2F;
constexpr double default_beat_s = 0.5;
constexpr std::size_t mac_binary_bytes = 128;

/// What is wrong with a track, in words that follow "track 3".
struct Damage : Error {
  using Error::Error;
};

struct Bytes {
  std::string_view rest;

  std::string_view take(std::size_t count) {
    if (count > rest.size()) throw Damage("is cut off");
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
  }
  std::uint8_t byte() { return static_cast<std::uint8_t>(take(1)[0]); }
  std::uint32_t big_endian(int count) {
    std::uint32_t value = 0;
    while (count-- > 0) value = value << 8 | byte();
    return value;
  }
  std::uint32_t variable_length() {
    std::uint32_t value = 0;
    for (int count = 0; count < 4; ++count) {
      const std::uint8_t next = byte();
      value = value << 7 | (next & 0x7FU);
      if (next < 0x80) return value;
    }
    throw Damage("has a number of more than four bytes");
  }
};

struct Tempo {
  double tick;
  double beat_s;
};

/// Tracks that play together. Times are in ticks.
struct Sequence {
  std::vector<MidiMessage> messages;
  std::vector<Tempo> tempos;
  double end_tick = 0;
};

MidiMessage read_channel_message(Bytes& track, double tick, std::uint8_t status) {
  if (status == 0) throw Damage("has data without a status byte");
  const bool has_one_byte = (status & 0xE0) == 0xC0;
  const MidiMessage message{tick, status, track.byte(),
                            has_one_byte ? std::uint8_t{0} : track.byte()};
  const bool is_note = status < 0xA0;
  if (is_note && (message.first | message.second) > 0x7F) throw Damage("has a note byte above 127");
  return message;
}

// Returns whether End of Track was reached.
bool read_track(Bytes& track, Sequence& sequence) {
  double tick = 0;
  std::uint8_t running = 0;
  while (!track.rest.empty()) {
    tick += track.variable_length();
    const bool has_status = track.rest.empty() || (track.rest[0] & 0x80) != 0;
    const std::uint8_t status = has_status ? track.byte() : running;
    bool ended = false;
    if (status < 0xF0) {
      running = status;
      sequence.messages.push_back(read_channel_message(track, tick, status));
    } else if (status == meta_status) {
      const std::uint8_t type = track.byte();
      Bytes data{track.take(track.variable_length())};
      ended = type == meta_end_of_track;
      const std::uint32_t beat_us =
          type == meta_tempo && data.rest.size() >= 3 ? data.big_endian(3) : 0;
      if (beat_us > 0) sequence.tempos.push_back({tick, beat_us / 1e6});
    } else if (status == 0xF0 || status == 0xF7) {
      track.take(track.variable_length());
    } else if (status <= 0xF3) {
      track.take(status == 0xF2 ? 2 : 1);  // Time code, song position and song select.
    }
    sequence.end_tick = std::max(sequence.end_tick, tick);
    if (ended) return true;
  }
  return false;
}

TempoMap tempo_map(std::vector<Tempo> tempos, std::uint32_t division) {
  if (division >= 0x8000) {
    const std::uint32_t frames = 256 - (division >> 8);
    return TempoMap(1 / ((frames == 29 ? 30000.0 / 1001 : frames) * (division & 0xFF)));
  }
  TempoMap map(default_beat_s / division);
  std::ranges::stable_sort(tempos, {}, &Tempo::tick);
  for (const Tempo& tempo : tempos) map.change(tempo.tick, tempo.beat_s / division);
  return map;
}

void append_sequence(Sequence sequence, std::uint32_t division, MidiFile& file) {
  const TempoMap map = tempo_map(std::move(sequence.tempos), division);
  std::ranges::stable_sort(sequence.messages, {}, &MidiMessage::time_s);
  for (MidiMessage message : sequence.messages) {
    message.time_s = file.end_s + map.seconds_at(message.time_s);
    file.messages.push_back(message);
  }
  file.end_s += map.seconds_at(sequence.end_tick);
}

// Skips other chunks by their length, and anything else by searching.
bool find_track(Bytes& file) {
  Bytes chunks = file;
  while (chunks.rest.size() >= 8 && !chunks.rest.starts_with("MTrk")) {
    chunks.take(4);
    const std::size_t length = chunks.big_endian(4);
    chunks.take(std::min(length, chunks.rest.size()));
  }
  if (chunks.rest.starts_with("MTrk")) file = chunks;
  file.take(std::min(file.rest.find("MTrk"), file.rest.size()));
  return file.rest.size() >= 8;
}

// A chunk's stated length is often wrong, so End of Track has the last word.
void read_track_chunk(Bytes& file, Sequence& sequence) {
  file.take(4);
  const std::size_t length = file.big_endian(4);
  const bool is_cut_off = length > file.rest.size();
  const bool length_fits = !is_cut_off && file.rest.substr(length).starts_with("MTrk");
  const std::string_view body =
      file.take(length_fits ? length : std::min(file.rest.find("MTrk"), file.rest.size()));
  Bytes track{body};
  if (!read_track(track, sequence) && body.size() < length) throw Damage("is cut off");
}

}  // namespace

bool is_midi(std::string_view head) {
  const auto has = [&](std::size_t at, std::string_view tag) {
    return head.size() > at && head.substr(at).starts_with(tag);
  };
  return has(0, "MThd") || (has(0, "RIFF") && has(8, "RMID")) ||
         (has(mac_binary_bytes, "MThd") && head[0] == 0);
}

MidiFile parse_midi(const std::string& name, std::string_view bytes, const Warn& warn) {
  Bytes file{bytes.substr(std::min(bytes.find("MThd"), bytes.size()))};
  if (file.rest.size() < 14) throw Error(name + ": the MIDI file is cut off in its header");
  file.take(8);
  const std::uint32_t format = file.big_endian(2);
  const std::uint32_t promised = file.big_endian(2);
  const std::uint32_t division = file.big_endian(2);
  if (format > 2) throw Error(formatted("{}: there is no MIDI format {}", name, format));
  if ((division >= 0x8000 ? division & 0xFF : division) == 0) {
    throw Error(name + ": the MIDI header gives a time division of 0 ticks");
  }

  MidiFile midi;
  Sequence sequence;
  std::uint32_t tracks = 0;
  while (find_track(file)) {
    ++tracks;
    try {
      read_track_chunk(file, sequence);
    } catch (const Damage& damage) {
      warn(formatted("{}: track {} {}; it is read up to there", name, tracks, damage.what()));
    }
    if (format == 2) append_sequence(std::exchange(sequence, {}), division, midi);
  }
  append_sequence(std::move(sequence), division, midi);
  if (tracks < promised) {
    warn(formatted("{}: the file is cut off: it has {} of its {} tracks", name, tracks, promised));
  }
  return midi;
}

}  // namespace beatsynth
