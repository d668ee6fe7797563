// Plays a MIDI file through a module for each port, and writes down what they play.
#pragma once

#include <string>
#include <string_view>

#include "music/arrangement.hpp"
#include "music/curve.hpp"
#include "music/spelling.hpp"

namespace beatsynth::midi {

struct Performance {
  Arrangement arrangement;
  /// Its programs or drums are not played as such, and no warning has said so.
  bool hides_ensemble = false;
  std::optional<Stretch> marked_loop{};
  Spelling spelling{};
};

/// Without the ensemble there is a plain part for each channel, and unless the options name the
/// channels, the drums are left out with a warning. Does not transpose.
Performance perform(const std::string& name, std::string_view bytes, const ScoreOptions& options,
                    bool ensemble, const Warn& warn);

}  // namespace beatsynth::midi
