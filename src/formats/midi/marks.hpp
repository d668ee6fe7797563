// The marks by which games tell where a MIDI file loops.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "beatsynth/piece.hpp"
#include "formats/midi/message.hpp"

namespace beatsynth::midi {

/// The mark that a text names: "[", "]", or "loopStart" or "loopEnd" in any case, also as two
/// words.
std::optional<Mark::Kind> mark_named(std::string_view text);
std::optional<Mark::Kind> mark_of(Controller controller);

/// The loop from a start mark to the next end mark. Where either is missing, the piece's own start
/// or end counts.
std::optional<TimeRange> marked_loop(std::span<const Mark> marks, double length_s);

}  // namespace beatsynth::midi
