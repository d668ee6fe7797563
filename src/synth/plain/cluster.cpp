#include "synth/plain/cluster.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "base/progress_meter.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "synth/plain/impulse_series.hpp"
#include "synth/plain/pooling.hpp"
#include "synth/plain/residue.hpp"
#include "synth/plain/tiles.hpp"

namespace beatsynth {
namespace {

constexpr double work_ns_per_thread = 5e5;
constexpr double work_ns_per_report = 1e6;
// Each thread holds a tile's grid, series and sums.
constexpr double scratch_bytes_per_row = 80;
constexpr double free_scratch_bytes = 64 << 20;
// Fewer are summed faster one by one.
constexpr std::size_t least_shared_clusters = 8;

double impulses_of(const Cluster& cluster, const NoteShape& shape) {
  return static_cast<double>(cluster.notes.size() * (shape.sustains() ? 2 : 1));
}

double work_ns(const Tile& tile, const Cluster& cluster, const NoteShape& shape) {
  return ImpulseSeries::cost_ns(impulses_of(cluster, shape), tile.bins_of(cluster));
}

int choose_threads(int requested, std::span<const Strip> strips, int tile_rows, double all_ns) {
  const auto table_bytes = static_cast<double>(strips.back().end_row * sizeof(Cosine));
  const double affordable =
      std::max(free_scratch_bytes, table_bytes / 2) / (scratch_bytes_per_row * tile_rows);
  const double useful = std::min(all_ns / work_ns_per_thread, std::max(2.0, affordable));
  return thread_count(requested, std::min<std::int64_t>(std::ssize(strips), std::llround(useful)));
}

class StripSummer {
 public:
  StripSummer(const NoteShape& shape, bool pools, int max_rows, ProgressMeter& meter)
      : shape_(shape), pools_(pools), meter_(meter), series_(max_rows, kernels_), sums_(max_rows) {}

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
    scale_ = 0;
    if (pools_) {
      add_pooled(tile);
    } else {
      add_each(tile);
    }

    const auto clean = [&](double part) {
      return std::abs(part) < rounding_noise * scale_ ? 0.0 : part;
    };
    const double offset = tile.offset();
    const auto [real, imag] = sums_.view();
    for (int bin = 0, end = tile.rows(); bin < end; ++bin) {
      *row_of(bin) = {static_cast<double>(tile.first_bin + bin) + offset,
                      {clean(real[bin]), clean(imag[bin])}};
    }
  }

  void add_each(const Tile& tile) {
    double unreported_ns = 0;
    for (const Cluster& cluster : tile.clusters) {
      add_cluster(tile, cluster, std::max(tile.first_bin, cluster.first_bin),
                  tile.bins_of(cluster));
      unreported_ns += work_ns(tile, cluster, shape_);
      if (unreported_ns > work_ns_per_report) meter_.add(std::exchange(unreported_ns, 0));
    }
    meter_.add(unreported_ns);
  }

  void add_pooled(const Tile& tile) {
    for (const auto& [first, bins, clusters] : pool_clusters(tile)) {
      if (clusters.size() < least_shared_clusters) {
        for (const Cluster* cluster : clusters) add_cluster(tile, *cluster, first, bins);
        continue;
      }
      impulses_.clear();
      for (const Cluster* cluster : clusters) {
        const std::size_t known = impulses_.size();
        append_impulses(*cluster);
        shape_.fold_in_taper(impulses_, known, cluster->centre);
      }
      kernels_.add_weighted({}, series_.sum(impulses_, first, bins), bins,
                            sums_.planes(first - tile.first_bin));
    }
    double tile_ns = 0;
    for (const Cluster& cluster : tile.clusters) tile_ns += work_ns(tile, cluster, shape_);
    meter_.add(tile_ns);
  }

  void add_cluster(const Tile& tile, const Cluster& cluster, std::int64_t first, int bins) {
    impulses_.clear();
    append_impulses(cluster);
    const double distance = static_cast<double>(first) + cluster.offset - cluster.centre;
    kernels_.add_weighted(shape_.weights(cluster.centre, distance),
                          series_.sum(impulses_, first, bins), bins,
                          sums_.planes(first - tile.first_bin));
  }

  void append_impulses(const Cluster& cluster) {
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
    scale_ = std::max(scale_, largest * std::abs(cluster.phasor));
  }

  const NoteShape& shape_;
  bool pools_;
  ProgressMeter& meter_;
  const Kernels& kernels_ = best_kernels();
  ImpulseSeries series_;
  PlaneBuffer<double> sums_;
  std::vector<Impulse> impulses_;
  std::vector<int> next_rows_;
  /// The largest term in the tile.
  double scale_ = 0;
};

}  // namespace

std::vector<Cosine> sum_clusters(std::span<Cluster> clusters, const NoteShape& shape, int threads,
                                 const Progress& progress) {
  double bins = 0;
  double impulses = 0;
  for (const Cluster& cluster : clusters) {
    bins += static_cast<double>(cluster.end_bin - cluster.first_bin);
    impulses += impulses_of(cluster, shape);
  }
  if (bins > limits::max_cluster_bins) {
    throw Error(formatted("pitches times partials times cosines is {:.3g}, past the limit of {:g}",
                          bins, limits::max_cluster_bins));
  }
  const double residue = worst_residue(clusters);
  const std::int64_t pooled_rows = rows_for_pooling(clusters, shape);
  std::vector<Tile> tiles = cut_into_tiles(clusters, impulses, pooled_rows);
  const std::vector<Strip> strips = gather_strips(tiles);
  int max_rows = 0;
  double all_ns = 0;
  for (const Tile& tile : tiles) {
    max_rows = std::max(max_rows, tile.rows());
    for (const Cluster& cluster : tile.clusters) all_ns += work_ns(tile, cluster, shape);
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
  run_tasks(std::ssize(strips), choose_threads(threads, strips, max_rows, all_ns), [&]() -> Worker {
    return [&, summer = std::make_shared<StripSummer>(shape, pooled_rows > 0, max_rows, meter)](
               std::int64_t index) { summer->sum(strips[index], rows_of(strips[index])); };
  });
  silence_if_below(cosines, residue);
  return cosines;
}

}  // namespace beatsynth
