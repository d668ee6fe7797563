// The order in which measures are played, by their repeats, endings and jumps.
#pragma once

#include <cstddef>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

/// A repeat with its endings, or the music between two.
struct Section {
  std::size_t first = 0;
  int passes = 1;
  bool has_repeat_sign = false;
  bool repeats_after_jump = false;
};

struct Repeats {
  struct Membership {
    std::size_t section = 0;
    /// The passes of the ending that the measure lies under, or 0.
    Passes ending = 0;
  };

  std::vector<Section> sections;
  /// One for each measure.
  std::vector<Membership> measures;
};

/// Repeats do not nest. One without a start sign starts after the last one and its endings.
Repeats find_repeats(const Voice& voice);

struct Visit {
  std::size_t measure = 0;
  /// Which time through its repeat this is, from 1.
  int pass = 1;
};

/// Says that a passage is being played for the `number`th of `count` times.
struct Turn {
  int number = 1;
  int count = 1;
};

struct Route {
  std::vector<Visit> visits;
  std::size_t jumps_without_segno = 0;
};

/// Lists the measures as they are played. A jump is taken once, the last time that its measure is
/// played. The music that it leads back to skips repeats and takes last endings, up to Fine or To
/// Coda. Endings without a repeat are chosen by `turn`. Every measure counts against the budget.
Route unfold(const Voice& voice, Turn turn, Budget& budget);

}  // namespace beatsynth::sheet
