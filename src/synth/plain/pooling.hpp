// Where many clusters of a few beats each overlap, as a recording's peaks do, summing each on its
// own would cost notes times cosines. But a beat's taper is five impulses, so all clusters that
// cover a block of bins can share one series. A cluster is cut into few large blocks in its middle
// and smaller ones towards its ends.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "synth/plain/tiles.hpp"

namespace beatsynth {

/// Clusters that all cover these bins.
struct Pool {
  std::int64_t first_bin = 0;
  int bins = 0;
  std::vector<const Cluster*> clusters;
};

/// The rows that a tile should have for pooling, or 0 if it does not pay.
std::int64_t rows_for_pooling(std::span<const Cluster> clusters, const NoteShape& shape);

/// Each bin of each of the tile's clusters is in one pool, if only with itself.
std::vector<Pool> pool_clusters(const Tile& tile);

}  // namespace beatsynth
