// Divides the work of summing clusters: into tiles and strips of rows that threads can sum apart,
// and within a tile into pools of clusters that share one series.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "synth/plain/cluster.hpp"

namespace beatsynth {

/// Successive bins at one offset, and the clusters that reach into them.
struct Tile {
  std::span<const Cluster> clusters;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;

  [[nodiscard]] double offset() const { return clusters.front().offset; }
  [[nodiscard]] int rows() const { return static_cast<int>(end_bin - first_bin); }
  [[nodiscard]] int bins_of(const Cluster& cluster) const {
    return static_cast<int>(std::min(end_bin, cluster.end_bin) -
                            std::max(first_bin, cluster.first_bin));
  }
};

/// Successive rows of the table: one tile, or with exact pitch the tiles whose rows interleave.
struct Strip {
  /// By rising offset.
  std::span<const Tile> tiles;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  std::int64_t first_row = 0;
  std::int64_t end_row = 0;
};

/// Cuts the clusters into tiles, sorted by first bin. Their size suits the total of `impulses`, and
/// is at least `wanted_rows` if possible. They point into the clusters, which are reordered. Throws
/// past the limit on a table's rows.
std::vector<Tile> cut_into_tiles(std::span<Cluster> clusters, double impulses,
                                 std::int64_t wanted_rows);

/// Groups overlapping tiles into strips. These point into the tiles, which are reordered.
std::vector<Strip> gather_strips(std::span<Tile> tiles);

/// For each bin of a strip, the first of its rows, counted from the strip's first.
void find_first_rows(const Strip& strip, std::vector<int>& rows);

/// Clusters that all cover these bins.
struct Pool {
  std::int64_t first_bin = 0;
  int bins = 0;
  std::vector<const Cluster*> clusters;
};

/// The rows that a tile should have for pooling, or 0 if it does not pay.
std::int64_t rows_for_pooling(std::span<const Cluster> clusters, const NoteShape& shape);

/// Puts each bin of each of the tile's clusters into exactly one pool, which may have no other.
std::vector<Pool> pool_clusters(const Tile& tile);

}  // namespace beatsynth
