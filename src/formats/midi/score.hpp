// Plays a MIDI file through a module for each port, and writes down what they play.
#pragma once

#include <string>
#include <string_view>

#include "beatsynth/piece.hpp"

namespace beatsynth::midi {

/// Without the ensemble there is a plain part for each channel, and unless the options name the
/// channels, the drums' parts are left out with a warning. Does not transpose.
Piece perform(const std::string& name, std::string_view bytes, const ReadOptions& options,
              bool ensemble, const Warn& warn);

}  // namespace beatsynth::midi
