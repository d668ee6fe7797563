// What the readers of MIDI files and of sheet music make of one.
#pragma once

#include <optional>

#include "music/arrangement.hpp"
#include "music/curve.hpp"
#include "music/spelling.hpp"

namespace beatsynth {

struct Performance {
  Arrangement arrangement;
  /// Its programs or drums are not played as such, and no warning has said so.
  bool hides_ensemble = false;
  std::optional<TimeRange> marked_loop{};
  Spelling spelling{};
  /// Its times are in beats, which a tempo turns into seconds.
  bool has_tempo = true;
};

}  // namespace beatsynth
