// The cosines that one partial of one pitch brings to the table, and their sum.
#pragma once

#include <complex>
#include <cstdint>
#include <span>
#include <vector>

#include "beatsynth/table.hpp"

namespace beatsynth {

/// A note in the loop's own time, where the whole loop is 1.
struct LoopNote {
  double key = 0;
  double onset = 0;
  double duration = 0;
  double gain = 0;
};

/// Its cosines make bin + offset cycles in the loop, for first_bin <= bin < end_bin.
struct Cluster {
  std::span<const LoopNote> notes;
  /// The cycles that the exact pitch would make.
  double centre = 0;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  double offset = 0;
};

/// Adds up the clusters, which it reorders, with one row for each frequency.
std::vector<Cosine> sum_clusters(std::span<Cluster> clusters, int threads);

}  // namespace beatsynth
