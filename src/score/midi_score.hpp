// Plays a MIDI file's messages through sixteen channels, and writes down the notes.
#pragma once

#include <string>
#include <string_view>

#include "beatsynth/score.hpp"

namespace beatsynth {

Score read_midi_score(const std::string& name, std::string_view bytes, const ScoreOptions& options,
                      const Warn& warn);

}  // namespace beatsynth
