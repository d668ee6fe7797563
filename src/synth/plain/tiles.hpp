// Cuts the rows of a table into pieces that threads can sum apart.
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

/// Tiles, by their first bins, of a size that suits the `impulses` of all clusters together, and
/// that has `wanted_rows` if it can. They point into the clusters, which are reordered. Throws past
/// the limit on a table's rows.
std::vector<Tile> cut_into_tiles(std::span<Cluster> clusters, double impulses,
                                 std::int64_t wanted_rows);

/// They point into the tiles, which are reordered.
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

/// Each bin of each of the tile's clusters is in one pool, if only with itself.
std::vector<Pool> pool_clusters(const Tile& tile);

}  // namespace beatsynth
