// Where a MIDI file says that a game should loop it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "music/curve.hpp"

namespace beatsynth::midi {

/// A sign of where a game's loop starts or ends.
struct Mark {
  enum class Kind : std::uint8_t { loop_start, loop_end, controller };

  Kind kind = Kind::loop_start;
  /// In ticks within a track, and in seconds within a file.
  double time = 0;
};

/// The mark that a marker's text names: "loopStart" or "loopEnd" in any case, also as two words.
std::optional<Mark::Kind> mark_named(std::string_view text);

/// The loop from the first start mark to the next end mark. Where either is missing, the piece's
/// own start or end counts. Controller 111 counts only where no marker names the start.
std::optional<TimeRange> marked_loop(std::span<const Mark> marks, double length_s);

}  // namespace beatsynth::midi
