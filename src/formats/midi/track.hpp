// The events in the body of one track chunk.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/midi/message.hpp"

namespace beatsynth::midi {

struct Tempo {
  double tick = 0;
  double beat_s = 0;
};

struct TimeSignature {
  double tick = 0;
  Metre metre;
};

/// What the tracks of a file share.
struct Catalogue {
  double ticks_per_beat = 0;
  /// The number of the track that is being read.
  std::uint32_t track = 0;
  /// The system-exclusive messages, without their F0 and F7.
  std::vector<std::string> exclusives;
  /// A device name stands for the port with its index.
  std::vector<std::string> devices;
};

/// Its times are in ticks.
struct Track {
  std::vector<Message> messages;
  std::string name;
  /// Otherwise `name` is that of its instrument, or empty.
  bool has_own_name = false;
  std::vector<Tempo> tempos;
  std::vector<TimeSignature> metres;
  std::vector<Mark> marks;
  /// The sharps of each key signature.
  std::vector<std::int8_t> signatures;
  double end_tick = 0;
  /// Data bytes above 127. A value counts as 127, and a message with such a number is left out.
  std::int64_t high_bytes = 0;
  /// Why it was not read to its end, in words that follow "track 3".
  std::optional<std::string> damage;
};

/// `is_whole` if the file has all the bytes that the chunk promises.
Track read_track(std::string_view body, bool is_whole, Catalogue& catalogue);

}  // namespace beatsynth::midi
