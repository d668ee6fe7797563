// The table of a whole piece: that of its plain notes, plus that of its instruments.
#pragma once

#include <optional>

#include "beatsynth/synthesis.hpp"
#include "table/rows.hpp"

namespace beatsynth {

/// Throws for a piece or options that cannot be played.
void check_synthesis(const Piece& piece, const SynthesisOptions& options);

/// Both have passed that check, and the options have their seconds. Ignores `room` and `once`.
Table sum_piece(const Piece& piece, const SynthesisOptions& options, const Warn& warn);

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
