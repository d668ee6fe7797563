// The marks by which games tell where a MIDI file loops.
#pragma once

#include <optional>
#include <span>
#include <string>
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

// Two things that MIDI has no word for are events of our own, which other programs pass over. They
// are sequencer-specific, and start with 7D, the manufacturer's number that is free for anyone.

/// The silence at the end of the file is meant, however long it is.
inline constexpr std::string_view own_end_event =
    "\x7D"
    "beatsynth:end";
std::string own_tie_event(const SeamTie& tie);
std::optional<SeamTie> own_tie_in(std::string_view event, std::uint32_t track);

}  // namespace beatsynth::midi
