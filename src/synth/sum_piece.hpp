// The table of a whole piece, as the sum of its plain notes and its instruments, and the margins
// that a piece needs to be played once.
#pragma once

#include <optional>

#include "beatsynth/synthesis.hpp"
#include "synth/plain/shape.hpp"
#include "table/rows.hpp"

namespace beatsynth {

/// Throws for a piece or options that cannot be played.
void check_synthesis(const Piece& piece, const SynthesisOptions& options);

/// Needs arguments that passed that check and state the seconds. Ignores `room` and `once`.
/// A caller that has listed the plain notes already may pass them, to save listing them again.
Table sum_piece(const Piece& piece, const SynthesisOptions& options, const Warn& warn,
                std::vector<LoopNote> plain = {});

/// The time that is added around a piece that is played once, in the seconds of the sound.
struct Margins {
  /// Before the score's start, and after its end.
  double lead_s = 0;
  double tail_s = 0;
  /// Is set for beats, whose side lobes never die away. Its times include the lead, and it must be
  /// applied before the room.
  std::optional<SeamFade> fade{};
};

/// The options have their seconds, and 0 cosines mean the automatic count.
Margins margins_for_once(const Piece& piece, const SynthesisOptions& options);

}  // namespace beatsynth
