#include "table/cluster.hpp"

#include <algorithm>
#include <bit>
#include <memory>
#include <mutex>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/progress_meter.hpp"
#include "simd/dispatch.hpp"
#include "table/impulse_series.hpp"

namespace beatsynth {
namespace {

// Each tile that a cluster reaches spreads all its impulses anew. So tiles grow with the impulses,
// which keeps the work linear, from a size whose grid stays in the second-level cache.
constexpr double min_tile_rows = 8192;
constexpr double max_tile_rows = 1 << 22;
constexpr double tile_rows_per_impulse = 8;
// Offsets that differ by less are one frequency, apart from rounding.
constexpr double same_offset = 1e-8;
// Rounding noise, relative to a phasor's terms. Removing it keeps phases of 0 and pi as they are.
constexpr double noise = 1e-11;
constexpr double row_ns = 4;
constexpr double work_ns_per_thread = 5e5;

/// Successive rows, and the clusters that reach into them.
struct Tile {
  std::span<const Cluster> clusters;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  std::int64_t first_row = 0;

  [[nodiscard]] int rows() const { return static_cast<int>(end_bin - first_bin); }
  [[nodiscard]] int bins_of(const Cluster& cluster) const {
    return static_cast<int>(std::min(end_bin, cluster.end_bin) -
                            std::max(first_bin, cluster.first_bin));
  }
};

double impulses_of(const Cluster& cluster, const NoteShape& shape) {
  return static_cast<double>(cluster.notes.size() * (shape.sustains() ? 2 : 1));
}

int choose_tile_rows(std::span<const Cluster> clusters, const NoteShape& shape) {
  double impulses = 0;
  for (const Cluster& cluster : clusters) impulses += impulses_of(cluster, shape);
  const double wanted = tile_rows_per_impulse * impulses / static_cast<double>(clusters.size());
  return static_cast<int>(
      std::bit_ceil(static_cast<unsigned>(std::clamp(wanted, min_tile_rows, max_tile_rows))));
}

double work_ns(const Tile& tile, const NoteShape& shape) {
  double ns = 0;
  for (const Cluster& cluster : tile.clusters)
    ns += ImpulseSeries::cost_ns(impulses_of(cluster, shape), tile.bins_of(cluster));
  return ns + row_ns * tile.rows();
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

// Clusters are equally wide, so their ends are sorted as well as their starts.
void append_tiles(std::span<const Cluster> group, int tile_rows, std::vector<Tile>& tiles,
                  std::int64_t& rows) {
  std::size_t end = 0;
  for (std::int64_t bin = 0; !group.empty();) {
    bin = std::max(bin, group.front().first_bin);
    std::int64_t reach = end == 0 ? bin : group[end - 1].end_bin;
    while (end < group.size() && group[end].first_bin <= reach &&
           group[end].first_bin < bin + tile_rows) {
      reach = group[end++].end_bin;
    }
    const std::int64_t end_bin = std::min(reach, bin + tile_rows);
    tiles.push_back({group.first(end), bin, end_bin, rows});
    rows += end_bin - bin;
    if (rows > limits::max_table_rows) throw Error(too_many_cosines());
    bin = end_bin;
    for (; end > 0 && group.front().end_bin <= bin; --end) group = group.subspan(1);
  }
}

class TileSummer {
 public:
  TileSummer(const NoteShape& shape, int max_rows)
      : shape_(shape), series_(max_rows, kernels_), sums_(max_rows) {}

  void sum(const Tile& tile, Cosine* rows) {
    sums_.clear(tile.rows());
    double scale = 0;
    for (const Cluster& cluster : tile.clusters) {
      const std::int64_t first = std::max(tile.first_bin, cluster.first_bin);
      const int bins = tile.bins_of(cluster);
      scale = std::max(scale, list_impulses(cluster) * std::abs(cluster.phasor));
      const double distance = static_cast<double>(first) + cluster.offset - cluster.centre;
      kernels_.add_weighted(shape_.weights(cluster.centre, distance),
                            series_.sum(impulses_, first, bins), bins,
                            sums_.planes(first - tile.first_bin));
    }

    const auto clean = [&](double part) { return std::abs(part) < noise * scale ? 0.0 : part; };
    const double offset = tile.clusters.front().offset;
    const auto [real, imag] = sums_.view();
    for (int row = 0, end = tile.rows(); row < end; ++row) {
      rows[row] = {static_cast<double>(tile.first_bin + row) + offset,
                   {clean(real[row]), clean(imag[row])}};
    }
  }

 private:
  // Returns the largest gain.
  double list_impulses(const Cluster& cluster) {
    impulses_.clear();
    const auto add = [&](double time, double turns, double gain) {
      impulses_.push_back({phase_of_turns(-time),
                           phase_of_turns(turns) + phase_of_turns(-time * cluster.offset),
                           gain * cluster.phasor});
    };
    const double decay = shape_.decay(cluster.centre);
    double largest = 0;
    for (const LoopNote& note : cluster.notes) {
      add(note.onset, 0, note.gain);
      // The step down takes away what is left of the step up, which has turned with the pitch.
      if (shape_.sustains()) {
        add(note.onset + note.duration, cluster.centre * note.duration,
            -note.gain * std::exp(-decay * note.duration));
      }
      largest = std::max(largest, note.gain);
    }
    return largest;
  }

  const NoteShape& shape_;
  const Kernels& kernels_ = best_kernels();
  ImpulseSeries series_;
  PlaneBuffer<double> sums_;
  std::vector<Impulse> impulses_;
};

}  // namespace

std::vector<Cosine> sum_clusters(std::span<Cluster> clusters, const NoteShape& shape, int threads,
                                 const Progress& progress) {
  double bins = 0;
  for (const Cluster& cluster : clusters)
    bins += static_cast<double>(cluster.end_bin - cluster.first_bin);
  if (bins > limits::max_cluster_bins) {
    throw Error(formatted("pitches times partials times cosines is {:.3g}, past the limit of {:g}",
                          bins, limits::max_cluster_bins));
  }
  const int tile_rows = choose_tile_rows(clusters, shape);
  const auto groups = group_by_offset(clusters);
  std::vector<Tile> tiles;
  std::int64_t rows = 0;
  for (const auto group : groups) append_tiles(group, tile_rows, tiles, rows);
  int max_rows = 0;
  double all_ns = 0;
  for (const Tile& tile : tiles) {
    max_rows = std::max(max_rows, tile.rows());
    all_ns += work_ns(tile, shape);
  }

  std::vector<Cosine> cosines;
  cosines.reserve(rows);
  prefer_huge_pages(cosines.data(), rows * sizeof(Cosine));
  // The table grows tile by tile, so that one thread's page faults overlap another's sums.
  std::mutex growing;
  const auto rows_of = [&](const Tile& tile) {
    const std::scoped_lock lock(growing);
    cosines.resize(std::max<std::size_t>(cosines.size(), tile.first_row + tile.rows()));
    return &cosines[tile.first_row];
  };
  ProgressMeter meter(progress, all_ns);
  const auto useful =
      std::min<std::int64_t>(std::ssize(tiles), std::llround(all_ns / work_ns_per_thread));
  run_tasks(std::ssize(tiles), thread_count(threads, useful), [&]() -> Worker {
    return [&, summer = std::make_shared<TileSummer>(shape, max_rows)](std::int64_t index) {
      summer->sum(tiles[index], rows_of(tiles[index]));
      meter.add(work_ns(tiles[index], shape));
    };
  });
  if (groups.size() > 1) std::ranges::sort(cosines, {}, &Cosine::cycles);
  return cosines;
}

}  // namespace beatsynth
