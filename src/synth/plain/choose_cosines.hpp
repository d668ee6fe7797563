// The counts of cosines that suit a score, and the most that fit.
#pragma once

#include <cstdint>

#include "base/limits.hpp"
#include "synth/plain/shape.hpp"

namespace beatsynth {

struct CosineRange {
  /// With fewer, even the main lobes of successive notes overlap.
  std::int64_t fewest = 1;
  /// The automatic count, before the limits on a table.
  std::int64_t best = 1;
  /// With more, the lowest quarter of the beats are over two half steps wide. Notes that are held
  /// have a sharp pitch at any count.
  std::int64_t most = 1;
};

/// The notes are sorted by onset.
CosineRange cosine_range(std::span<const LoopNote> notes, const SynthesisOptions& options);

/// The best count, or the highest below it whose table has at most `rows` and is within the limits.
std::int64_t automatic_cosines(std::span<const LoopNote> notes, const SynthesisOptions& options,
                               std::int64_t rows = limits::max_table_rows);
/// The same for a best count that is known.
std::int64_t affordable_cosines(std::span<const LoopNote> notes, const SynthesisOptions& options,
                                std::int64_t wanted, std::int64_t rows);

}  // namespace beatsynth
