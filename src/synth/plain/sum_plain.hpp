// The table of plain notes: a cluster of cosines on each partial of each pitch.
#pragma once

#include "synth/plain/shape.hpp"

namespace beatsynth {

/// The notes are sorted by onset. The options are valid, and have their seconds and cosines. Every
/// amplitude is multiplied by `scale`. Throws NothingPlayable if no cosine is in range.
Table sum_plain_notes(std::vector<LoopNote> notes, const SynthesisOptions& options, double scale,
                      const Warn& warn);

}  // namespace beatsynth
