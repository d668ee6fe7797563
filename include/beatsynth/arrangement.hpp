// Version 1.1's type for a score with instruments. New code reads a Piece instead.
#pragma once

#include "beatsynth/score.hpp"

namespace beatsynth {

struct Arrangement {
  std::vector<Part> parts;
  /// The length at the score's own tempo, closing rests included.
  double length_s = 0;
};

/// ReadOptions describes the members.
struct ArrangementOptions {
  ScoreOptions score{};
  bool ensemble = true;
  std::optional<Instrument> instrument{};
};

Arrangement read_arrangement(const std::filesystem::path& path,
                             const ArrangementOptions& options = {},
                             const Warn& warn = ignore_warning);

}  // namespace beatsynth
