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
#include "table/tiles.hpp"

namespace beatsynth {
namespace {

// Each tile that a cluster reaches spreads all its impulses anew. So tiles grow with the impulses,
// which keeps the work linear, from a size whose grid stays in the second-level cache.
constexpr double min_tile_rows = 8192;
constexpr double max_tile_rows = 1 << 22;
constexpr double tile_rows_per_impulse = 8;
// Rounding noise, relative to a phasor's terms. Removing it keeps phases of 0 and pi as they are.
constexpr double noise = 1e-11;
constexpr double row_ns = 4;
constexpr double work_ns_per_thread = 5e5;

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

class StripSummer {
 public:
  StripSummer(const NoteShape& shape, int max_rows, ProgressMeter& meter)
      : shape_(shape), meter_(meter), series_(max_rows, kernels_), sums_(max_rows) {}

  void sum(const Strip& strip, Cosine* rows) {
    if (strip.tiles.size() == 1) return sum(strip.tiles[0], [rows](int bin) { return rows + bin; });
    find_first_rows(strip, next_rows_);
    for (const Tile& tile : strip.tiles) {
      int* const next = &next_rows_[tile.first_bin - strip.first_bin];
      sum(tile, [rows, next](int bin) { return rows + next[bin]++; });
    }
  }

 private:
  template <class RowOf>
  void sum(const Tile& tile, RowOf row_of) {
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
    const double offset = tile.offset();
    const auto [real, imag] = sums_.view();
    for (int bin = 0, end = tile.rows(); bin < end; ++bin) {
      *row_of(bin) = {static_cast<double>(tile.first_bin + bin) + offset,
                      {clean(real[bin]), clean(imag[bin])}};
    }
    meter_.add(work_ns(tile, shape_));
  }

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
  ProgressMeter& meter_;
  const Kernels& kernels_ = best_kernels();
  ImpulseSeries series_;
  PlaneBuffer<double> sums_;
  std::vector<Impulse> impulses_;
  std::vector<int> next_rows_;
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
  std::vector<Tile> tiles = cut_into_tiles(clusters, choose_tile_rows(clusters, shape));
  const std::vector<Strip> strips = gather_strips(tiles);
  int max_rows = 0;
  double all_ns = 0;
  for (const Tile& tile : tiles) {
    max_rows = std::max(max_rows, tile.rows());
    all_ns += work_ns(tile, shape);
  }

  std::vector<Cosine> cosines;
  cosines.reserve(strips.back().end_row);
  prefer_huge_pages(cosines.data(), cosines.capacity() * sizeof(Cosine));
  // The table grows strip by strip, so that one thread's page faults overlap another's sums.
  std::mutex growing;
  const auto rows_of = [&](const Strip& strip) {
    const std::scoped_lock lock(growing);
    cosines.resize(std::max<std::size_t>(cosines.size(), strip.end_row));
    return &cosines[strip.first_row];
  };
  ProgressMeter meter(progress, all_ns);
  const auto useful =
      std::min<std::int64_t>(std::ssize(strips), std::llround(all_ns / work_ns_per_thread));
  run_tasks(std::ssize(strips), thread_count(threads, useful), [&]() -> Worker {
    return [&, summer = std::make_shared<StripSummer>(shape, max_rows, meter)](std::int64_t index) {
      summer->sum(strips[index], rows_of(strips[index]));
    };
  });
  return cosines;
}

}  // namespace beatsynth
