#include "table/cluster.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <utility>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/progress_meter.hpp"
#include "simd/dispatch.hpp"
#include "table/impulse_series.hpp"
#include "table/residue.hpp"
#include "table/tiles.hpp"

namespace beatsynth {
namespace {

constexpr double work_ns_per_thread = 5e5;
constexpr double work_ns_per_report = 1e6;
// Each thread holds a tile's grid, series and sums.
constexpr double scratch_bytes_per_row = 80;
constexpr double free_scratch_bytes = 64 << 20;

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
    double unreported_ns = 0;
    for (const Cluster& cluster : tile.clusters) {
      const std::int64_t first = std::max(tile.first_bin, cluster.first_bin);
      const int bins = tile.bins_of(cluster);
      scale = std::max(scale, list_impulses(cluster) * std::abs(cluster.phasor));
      const double distance = static_cast<double>(first) + cluster.offset - cluster.centre;
      kernels_.add_weighted(shape_.weights(cluster.centre, distance),
                            series_.sum(impulses_, first, bins), bins,
                            sums_.planes(first - tile.first_bin));
      unreported_ns += work_ns(tile, cluster, shape_);
      if (unreported_ns > work_ns_per_report) meter_.add(std::exchange(unreported_ns, 0));
    }

    const auto clean = [&](double part) {
      return std::abs(part) < rounding_noise * scale ? 0.0 : part;
    };
    const double offset = tile.offset();
    const auto [real, imag] = sums_.view();
    for (int bin = 0, end = tile.rows(); bin < end; ++bin) {
      *row_of(bin) = {static_cast<double>(tile.first_bin + bin) + offset,
                      {clean(real[bin]), clean(imag[bin])}};
    }
    meter_.add(unreported_ns);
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
  std::vector<Tile> tiles = cut_into_tiles(clusters, impulses);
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
    return [&, summer = std::make_shared<StripSummer>(shape, max_rows, meter)](std::int64_t index) {
      summer->sum(strips[index], rows_of(strips[index]));
    };
  });
  silence_if_below(cosines, residue);
  return cosines;
}

}  // namespace beatsynth
