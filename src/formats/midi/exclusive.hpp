// The system-exclusive messages of General MIDI, Roland's GS and Yamaha's XG that change notes.
#pragma once

#include <string_view>

#include "formats/midi/setting.hpp"

namespace beatsynth::midi {

/// `bytes` stand between F0 and F7. Every device number counts, and an unknown message sets
/// nothing.
Exclusive decode_exclusive(std::string_view bytes);

bool is_reset(std::string_view bytes);

}  // namespace beatsynth::midi
