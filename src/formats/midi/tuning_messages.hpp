// The MIDI Tuning Standard, with its extensions for banks (CA-020) and octaves (CA-021).
#pragma once

#include <string_view>
#include <vector>

#include "formats/midi/setting.hpp"

namespace beatsynth::midi {

/// `bytes` start at the second sub-ID. Checksums are not tested, since makers disagree on them.
std::vector<Setting> decode_tuning(std::string_view bytes);

}  // namespace beatsynth::midi
