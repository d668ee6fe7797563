#include "synth/plain/tiles.hpp"

#include <bit>
#include <numeric>

#include "base/limits.hpp"

namespace beatsynth {
namespace {

// Offsets that differ by less are one frequency, apart from rounding.
constexpr double same_offset = 1e-8;

// Each tile that a cluster reaches spreads all its impulses anew. So tiles grow with the impulses,
// which keeps the work linear, from a size whose grid stays in the second-level cache.
constexpr double cached_tile_rows = 8192;
constexpr double tile_rows_per_impulse = 8;
// They shrink again for threads to share, and to keep each thread's memory well below the table's.
constexpr double min_tiles = 16;
constexpr double min_tile_rows = 512;
constexpr double affordable_tile_rows = 1 << 17;
constexpr double max_tile_rows = 1 << 21;

int choose_tile_rows(std::span<const Cluster> clusters, double impulses, std::int64_t wanted_rows) {
  std::int64_t first_bin = INT64_MAX;
  std::int64_t end_bin = 0;
  std::int64_t bins = 0;
  for (const Cluster& cluster : clusters) {
    first_bin = std::min(first_bin, cluster.first_bin);
    end_bin = std::max(end_bin, cluster.end_bin);
    bins += cluster.bins();
  }
  const double wanted =
      std::max(tile_rows_per_impulse * impulses / static_cast<double>(clusters.size()),
               static_cast<double>(wanted_rows));
  const double share = static_cast<double>(std::min(bins, end_bin - first_bin)) / min_tiles;
  const double rows = std::clamp(share, std::clamp(wanted, min_tile_rows, affordable_tile_rows),
                                 std::clamp(wanted, cached_tile_rows, max_tile_rows));
  return static_cast<int>(std::bit_ceil(static_cast<unsigned>(rows)));
}

// Sorts by offset and then by bin, and returns the groups that share an offset.
std::vector<std::span<Cluster>> group_by_offset(std::span<Cluster> clusters) {
  std::ranges::stable_sort(clusters, {}, &Cluster::offset);
  std::vector<std::span<Cluster>> groups;
  while (!clusters.empty()) {
    const double offset = clusters.front().offset;
    const auto end = std::ranges::upper_bound(clusters, offset + same_offset, {}, &Cluster::offset);
    const std::span group = groups.emplace_back(clusters.begin(), end);
    for (Cluster& cluster : group) cluster.offset = offset;
    std::ranges::stable_sort(group, {}, [](const Cluster& cluster) {
      return std::pair(cluster.first_bin, cluster.end_bin);
    });
    clusters = clusters.subspan(group.size());
  }
  return groups;
}

// Takes the tile that starts at `bin` or after it off the front of a group. Clusters are equally
// wide, so their ends are sorted as well as their starts.
template <class LastEnd>
Tile take_tile(std::span<const Cluster>& group, std::int64_t bin, LastEnd last_end) {
  bin = std::max(bin, group.front().first_bin);
  const std::int64_t limit = last_end(bin);
  std::size_t count = 0;
  std::int64_t reach = bin;
  while (count < group.size() && group[count].first_bin <= std::min(reach, limit - 1))
    reach = group[count++].end_bin;
  const Tile tile{group.first(count), bin, std::min(reach, limit)};
  while (!group.empty() && group.front().end_bin <= tile.end_bin) group = group.subspan(1);
  return tile;
}

}  // namespace

std::vector<Tile> cut_into_tiles(std::span<Cluster> clusters, double impulses,
                                 std::int64_t wanted_rows) {
  const int tile_rows = choose_tile_rows(clusters, impulses, wanted_rows);
  const auto groups = group_by_offset(clusters);
  // Where tiles can overlap, all are cut at the same bins, so that no strip is wider than one.
  const auto last_end = [&](std::int64_t bin) {
    return bin + tile_rows - (groups.size() > 1 ? bin % tile_rows : 0);
  };
  std::vector<Tile> tiles;
  std::int64_t rows = 0;
  for (std::span<const Cluster> group : groups) {
    for (std::int64_t bin = 0; !group.empty(); bin = tiles.back().end_bin) {
      rows += tiles.emplace_back(take_tile(group, bin, last_end)).rows();
      if (rows > limits::max_table_rows) throw Error(too_many_cosines());
    }
  }
  std::ranges::stable_sort(tiles, {}, &Tile::first_bin);
  return tiles;
}

std::vector<Strip> gather_strips(std::span<Tile> tiles) {
  std::vector<Strip> strips;
  for (std::int64_t row = 0; !tiles.empty(); row = strips.back().end_row) {
    Strip strip{{}, tiles[0].first_bin, tiles[0].end_bin, row, row};
    std::size_t count = 0;
    for (; count < tiles.size() && tiles[count].first_bin < strip.end_bin; ++count) {
      strip.end_bin = std::max(strip.end_bin, tiles[count].end_bin);
      strip.end_row += tiles[count].rows();
    }
    const std::span<Tile> own = tiles.first(count);
    std::ranges::stable_sort(own, {}, &Tile::offset);
    strip.tiles = own;
    strips.push_back(strip);
    tiles = tiles.subspan(count);
  }
  return strips;
}

// The first sum gives the tiles on the bin before each, and the second the rows before it.
void find_first_rows(const Strip& strip, std::vector<int>& rows) {
  rows.assign(strip.end_bin - strip.first_bin + 2, 0);
  for (const Tile& tile : strip.tiles) {
    ++rows[tile.first_bin - strip.first_bin + 1];
    --rows[tile.end_bin - strip.first_bin + 1];
  }
  std::partial_sum(rows.begin(), rows.end(), rows.begin());
  std::partial_sum(rows.begin(), rows.end(), rows.begin());
}

}  // namespace beatsynth
