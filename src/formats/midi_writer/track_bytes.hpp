// The chunks of a Standard MIDI File.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/midi/message.hpp"

namespace beatsynth::midi {

/// One track, whose events are added in order of time.
class TrackBytes {
 public:
  /// A channel message with its status byte.
  void add(std::int64_t tick, std::string_view message);
  void add_meta(std::int64_t tick, Meta type, std::string_view data);
  /// The whole chunk, which ends at that tick or with its last event.
  [[nodiscard]] std::string finish(std::int64_t tick) &&;

 private:
  void add_number(std::int64_t number);

  std::string body_;
  std::int64_t tick_ = 0;
};

/// The header of a file of format 1.
std::string file_header(std::size_t tracks, int ticks_per_quarter);

}  // namespace beatsynth::midi
