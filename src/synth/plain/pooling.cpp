// Where many clusters of a few beats each overlap, as a recording's peaks do, summing each on its
// own would cost notes times cosines. But a beat's taper is five impulses, so all clusters that
// cover a block of bins can share one series. A cluster is cut into few large blocks in its middle
// and smaller ones towards its ends.
#include "synth/plain/tiles.hpp"

#include <bit>

namespace beatsynth {
namespace {

// On fewer bins, a note is summed faster than its five impulses are spread.
constexpr int smallest_pool_bins = 1024;
constexpr std::size_t most_pooled_notes = 4;
// Pooling pays only if this many clusters cover each bin, on average.
constexpr double least_pooled_clusters = 32;

bool may_pool(const Cluster& cluster) { return cluster.notes.size() <= most_pooled_notes; }

}  // namespace

std::int64_t rows_for_pooling(std::span<const Cluster> clusters, const NoteShape& shape) {
  if (shape.sustains()) return 0;
  std::int64_t first_bin = INT64_MAX;
  std::int64_t end_bin = 0;
  std::int64_t widest = 0;
  double bins = 0;
  for (const Cluster& cluster : clusters) {
    if (cluster.offset != 0) return 0;
    if (!may_pool(cluster)) continue;
    first_bin = std::min(first_bin, cluster.first_bin);
    end_bin = std::max(end_bin, cluster.end_bin);
    widest = std::max(widest, cluster.bins());
    bins += static_cast<double>(cluster.bins());
  }
  const bool pays = widest >= std::int64_t{4} * smallest_pool_bins &&
                    bins >= least_pooled_clusters * static_cast<double>(end_bin - first_bin);
  return pays ? widest : 0;
}

std::vector<Pool> pool_clusters(const Tile& tile) {
  // A binary tree of blocks, numbered from its root at 1. The leaves are the smallest pools.
  const auto leaves = static_cast<int>(std::bit_ceil<unsigned>(tile.rows() / smallest_pool_bins));
  std::vector<Pool> pools(std::size_t{2} * leaves);
  for (int block = 1; block < 2 * leaves; ++block) {
    const auto siblings = static_cast<int>(std::bit_floor<unsigned>(block));
    const int bins = leaves / siblings * smallest_pool_bins;
    pools[block] = {tile.first_bin + std::int64_t{block - siblings} * bins, bins, {}};
  }

  for (const Cluster& cluster : tile.clusters) {
    const auto first = static_cast<int>(std::max(cluster.first_bin - tile.first_bin, {}));
    const int end = first + tile.bins_of(cluster);
    const auto leave_alone = [&](int from, int to) {
      if (from < to) pools.push_back({tile.first_bin + from, to - from, {&cluster}});
    };
    const int first_leaf = (first + smallest_pool_bins - 1) / smallest_pool_bins;
    const int end_leaf = end / smallest_pool_bins;
    if (!may_pool(cluster) || first_leaf >= end_leaf) {
      leave_alone(first, end);
      continue;
    }
    leave_alone(first, first_leaf * smallest_pool_bins);
    leave_alone(end_leaf * smallest_pool_bins, end);
    for (int low = leaves + first_leaf, high = leaves + end_leaf; low < high; low /= 2, high /= 2) {
      if (low % 2 == 1) pools[low++].clusters.push_back(&cluster);
      if (high % 2 == 1) pools[--high].clusters.push_back(&cluster);
    }
  }
  std::erase_if(pools, [](const Pool& pool) { return pool.clusters.empty(); });
  return pools;
}

}  // namespace beatsynth
