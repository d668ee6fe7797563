// The order in which measures are played, by their repeats, endings and jumps.
#pragma once

#include <cstddef>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

struct Visit {
  std::size_t measure = 0;
  /// Which time through its repeat this is, from 1.
  int pass = 1;
};

/// Of the times that a sheet's order plays a passage.
struct Turn {
  int number = 1;
  int count = 1;
};

struct Route {
  std::vector<Visit> visits;
  std::size_t jumps_without_segno = 0;
};

/// A jump is taken once, the last time that its measure is played. The music that it leads back to
/// takes no repeats and its last endings, up to Fine or To Coda. Endings that no repeat serves
/// follow the turn. Each measure that is played or passed over is spent.
Route unfold(const Voice& voice, Turn turn, Budget& budget);

}  // namespace beatsynth::sheet
