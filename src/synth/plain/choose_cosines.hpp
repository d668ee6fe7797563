// What lies behind choose_cosines: the counts that suit a score, and the most that fit.
#pragma once

#include <cstdint>

#include "beatsynth/table.hpp"

namespace beatsynth {

struct CosineRange {
  /// With fewer, even the main lobes of successive notes overlap.
  std::int64_t fewest = 1;
  /// choose_cosines, before the limits on a table.
  std::int64_t best = 1;
  /// With more, the lowest quarter of the beats are over two half steps wide. Notes that are held
  /// have a sharp pitch at any count.
  std::int64_t most = 1;
};

CosineRange cosine_range(const Score& score, const TableOptions& options);

/// `wanted`, or the highest count below it whose table has at most `rows` and is within the limits.
std::int64_t affordable_cosines(const Score& score, const TableOptions& options,
                                std::int64_t wanted, std::int64_t rows);

}  // namespace beatsynth
