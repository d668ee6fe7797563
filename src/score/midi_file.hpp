// The bytes of a Standard MIDI File as channel messages in order of time.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"

namespace beatsynth {

struct MidiMessage {
  double time_s = 0;
  std::uint8_t status = 0;
  std::uint8_t first = 0;
  std::uint8_t second = 0;
};

struct MidiFile {
  /// Messages at one time keep the order of the file.
  std::vector<MidiMessage> messages;
  /// The last End of Track.
  double end_s = 0;
};

/// Whether a file that starts with `head` is MIDI, plain or wrapped.
bool is_midi(std::string_view head);

/// A damaged track is read as far as it goes, with a warning.
MidiFile parse_midi(const std::string& name, std::string_view bytes, const Warn& warn);

}  // namespace beatsynth
