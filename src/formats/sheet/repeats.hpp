// Which measures each repeat and each ending covers, where the signs may leave that open.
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
    /// Of the ending that the measure lies under, if any.
    Passes ending = 0;
  };

  std::vector<Section> sections;
  /// One for each measure.
  std::vector<Membership> measures;
};

/// Repeats do not nest. One without a start sign starts after the last one and its endings.
Repeats find_repeats(const Voice& voice);

int highest_pass(Passes passes);

}  // namespace beatsynth::sheet
