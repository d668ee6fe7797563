// The data of a piece's plot: for each player and key, a lane of levels and pitches over time.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

struct LaneName {
  /// An index into the legend.
  std::size_t player = 0;
  bool is_drum = false;
  int key = 0;

  bool operator<(const LaneName& other) const {
    return std::tie(player, is_drum, key) < std::tie(other.player, other.is_drum, other.key);
  }
};

struct LanePoint {
  /// From 0 to 1, where 1 is the loudest point of the plot.
  float level = 0;
  float key = 0;
};

struct Lanes {
  /// An entry for each part, or if there are more parts than colours, for each instrument.
  std::vector<std::string> legend;
  /// Each has a point for every column, and tails come round to the start.
  std::map<LaneName, std::vector<LanePoint>> points;
};

/// The options must state the seconds.
Lanes lanes_of(const Piece& piece, const SynthesisOptions& options, int columns,
               const Progress& progress);

}  // namespace beatsynth
