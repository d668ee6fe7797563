// A piece to play once is a loop with room for its tails, and silence at its seam.
#pragma once

#include <optional>

#include "beatsynth/table.hpp"
#include "music/arrangement.hpp"
#include "table/seam_fade.hpp"

namespace beatsynth {

/// In the seconds of the sound.
struct Margins {
  /// Before the score's start, and after its end.
  double lead_s = 0;
  double tail_s = 0;
  /// For beats, whose side lobes never die away. It comes before the room, and counts the lead.
  std::optional<SeamFade> fade{};
};

/// `plain` has the notes without an instrument, and `band` the others; either may have none. The
/// options have their seconds, and 0 cosines mean the automatic count. A room rings for `room_s`.
Margins margins_for_once(const Score& plain, const Arrangement& band, const TableOptions& options,
                         double room_s);

}  // namespace beatsynth
