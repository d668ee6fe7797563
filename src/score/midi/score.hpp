// Plays a MIDI file through a module for each port, and writes down what they play.
#pragma once

#include <string>
#include <string_view>

#include "score/arrangement.hpp"

namespace beatsynth::midi {

/// A part for each channel that plays. Without `channels`, the drums are left out with a warning.
Arrangement read_arrangement(const std::string& name, std::string_view bytes,
                             const std::optional<MidiChannels>& channels, const Warn& warn,
                             const Progress& progress = {});

}  // namespace beatsynth::midi
