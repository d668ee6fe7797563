// A piece to play once is a loop with room for its tails, and silence at its seam.
#pragma once

#include <optional>

#include "beatsynth/synthesis.hpp"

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

/// The options have their seconds, and 0 cosines mean the automatic count.
Margins margins_for_once(const Piece& piece, const SynthesisOptions& options);

}  // namespace beatsynth
