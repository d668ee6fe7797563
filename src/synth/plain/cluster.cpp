#include "synth/plain/cluster.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <utility>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "synth/plain/impulse_series.hpp"
#include "synth/plain/tiles.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double work_ns_per_thread = 5e5;
constexpr double work_ns_per_report = 1e6;
// Each thread holds a tile's grid, series and sums.
constexpr double scratch_bytes_per_row = 80;
constexpr double free_scratch_bytes = 64 << 20;
// A pool with fewer clusters is summed faster one cluster at a time.
constexpr std::size_t least_shared_clusters = 8;

// A part of a phasor this far below its terms is set to 0, which keeps phases of 0 and pi exact.
constexpr double rounding_noise = 1e-11;

// About the most that rounding leaves of a cluster whose notes cancel, as a sum of amplitudes. It
// is quick while the partials of each pitch stand together.
double worst_residue(std::span<const Cluster> clusters) {
  // The rounding error of an onset is multiplied by k in the phase of bin k.
  constexpr double error_per_bin = two_pi * 0x1p-53;
  double worst = 0;
  const LoopNote* notes = nullptr;
  double gains = 0;
  for (const Cluster& cluster : clusters) {
    if (cluster.notes.data() != notes) {
      notes = cluster.notes.data();
      gains = 0;
      for (const LoopNote& note : cluster.notes) gains += std::abs(note.gain);
    }
    const auto bins = static_cast<double>(cluster.bins());
    const double error = rounding_noise + error_per_bin * static_cast<double>(cluster.end_bin);
    worst = std::max(worst, gains * std::abs(cluster.phasor) * bins * error);
  }
  return worst;
}

// Silences a table that holds only rounding errors, which normalising would make loud.
void silence_if_below(Table& table, double residue) {
  double amplitudes = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (const Phasors& channel : table.channels) amplitudes += std::abs(channel[row]);
    if (amplitudes >= residue) return;
  }
  for (Phasors& channel : table.channels) {
    for (std::size_t row = 0; row < table.size(); ++row) channel.set(row, 0);
  }
}

/// Where threads write a table's rows while it grows.
struct Destination {
  /// It is null in a loop, whose rows are runs of bins.
  double* cycles;
  std::complex<double>* mono;
  /// These two are null in mono.
  std::array<std::complex<float>*, 2> sides;
  /// The pan gains, if all notes share them. Then one sum serves both channels.
  std::optional<std::array<double, 2>> common_gains;

  [[nodiscard]] bool is_one_sum() const { return mono != nullptr || common_gains; }
};

Destination destination_in(Table& table, std::span<const Cluster> clusters) {
  double* const cycles = table.loops ? nullptr : table.cycles.list().data();
  if (table.channels.size() == 1) return {cycles, table.channels[0].doubles(), {}, {}};
  Destination stereo{cycles,
                     nullptr,
                     {table.channels[0].singles(), table.channels[1].singles()},
                     clusters.front().notes.front().pan_gains};
  const auto is_apart = [&](const LoopNote& note) { return note.pan_gains != stereo.common_gains; };
  if (std::ranges::any_of(
          clusters, [&](const Cluster& one) { return std::ranges::any_of(one.notes, is_apart); }))
    stereo.common_gains.reset();
  return stereo;
}

double impulses_of(const Cluster& cluster) {
  return static_cast<double>(cluster.notes.size() * (cluster.is_damped ? 2 : 1));
}

double work_ns(const Tile& tile, const Cluster& cluster) {
  return ImpulseSeries::cost_ns(impulses_of(cluster), tile.bins_of(cluster));
}

int choose_threads(int requested, std::span<const Strip> strips, int tile_rows, double all_ns) {
  const auto table_bytes = static_cast<double>(strips.back().end_row) * row_bytes;
  const double affordable =
      std::max(free_scratch_bytes, table_bytes / 2) / (scratch_bytes_per_row * tile_rows);
  const double useful = std::min(all_ns / work_ns_per_thread, std::max(2.0, affordable));
  return thread_count(requested, std::min<std::int64_t>(std::ssize(strips), std::llround(useful)));
}

class StripSummer {
 public:
  StripSummer(const NoteShape& shape, const Destination& to, bool pools, int max_rows,
              ProgressMeter& meter)
      : shape_(shape),
        to_(to),
        pools_(pools),
        meter_(meter),
        series_(max_rows, kernels_),
        sums_(max_rows) {}

  void sum(const Strip& strip) {
    const std::int64_t first = strip.first_row;
    if (strip.tiles.size() == 1)
      return sum(strip.tiles[0], [first](int bin, bool /*is_last*/) { return first + bin; });

    find_first_rows(strip, next_rows_);
    for (const Tile& tile : strip.tiles) {
      int* const next = &next_rows_[tile.first_bin - strip.first_bin];
      sum(tile, [first, next](int bin, bool is_last) {
        return first + (is_last ? next[bin]++ : next[bin]);
      });
    }
  }

 private:
  // `row_of(bin, is_last)` moves on to the bin's next row once the last channel has asked.
  template <class RowOf>
  void sum(const Tile& tile, RowOf row_of) {
    const bool is_one_sum = to_.is_one_sum();
    if (is_one_sum) add_side(tile, std::nullopt);
    if (to_.mono != nullptr) return store(tile, row_of, 1, true, to_.mono);
    for (std::size_t side = 0; side < 2; ++side) {
      if (!is_one_sum) add_side(tile, side);
      store(tile, row_of, is_one_sum ? (*to_.common_gains)[side] : 1, side == 1, to_.sides[side]);
    }
  }

  template <class RowOf, class Phasor>
  void store(const Tile& tile, RowOf row_of, double gain, bool is_last, Phasor* phasors) const {
    const auto clean = [gain, noise = rounding_noise * scale_](double part) {
      return std::abs(part) < noise ? 0.0 : gain * part;
    };
    const auto [real, imag] = sums_.view();
    const double offset = tile.offset();
    for (int bin = 0, end = tile.rows(); bin < end; ++bin) {
      const std::int64_t row = row_of(bin, is_last);
      if (to_.cycles != nullptr)
        to_.cycles[row] = static_cast<double>(tile.first_bin + bin) + offset;
      phasors[row] = Phasor(std::complex(clean(real[bin]), clean(imag[bin])));
    }
  }

  void add_side(const Tile& tile, std::optional<std::size_t> side) {
    sums_.clear(tile.rows());
    scale_ = 0;
    side_ = side;
    pools_ ? add_pooled(tile) : add_each(tile);
  }

  void add_each(const Tile& tile) {
    double unreported_ns = 0;
    for (const Cluster& cluster : tile.clusters) {
      add_cluster(tile, cluster, std::max(tile.first_bin, cluster.first_bin),
                  tile.bins_of(cluster));
      unreported_ns += work_ns(tile, cluster);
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
    for (const Cluster& cluster : tile.clusters) tile_ns += work_ns(tile, cluster);
    meter_.add(tile_ns);
  }

  void add_cluster(const Tile& tile, const Cluster& cluster, std::int64_t first, int bins) {
    impulses_.clear();
    append_impulses(cluster);
    const double distance = static_cast<double>(first) + cluster.offset - cluster.centre;
    kernels_.add_weighted(shape_.weights(cluster.decay, distance),
                          series_.sum(impulses_, first, bins), bins,
                          sums_.planes(first - tile.first_bin));
  }

  void append_impulses(const Cluster& cluster) {
    const auto add = [&](double time, double turns, double gain) {
      impulses_.push_back({phase_of_turns(-time),
                           phase_of_turns(turns) + phase_of_turns(-time * cluster.offset),
                           gain * cluster.phasor});
    };
    double largest = 0;
    for (const LoopNote& note : cluster.notes) {
      const double gain = side_ ? note.gain * note.pan_gains[*side_] : note.gain;
      add(note.onset, 0, gain);
      // The step down takes away what is left of the step up, which has turned with the pitch.
      if (cluster.is_damped) {
        add(note.onset + note.duration, cluster.centre * note.duration,
            -gain * std::exp(-cluster.decay * note.duration));
      }
      largest = std::max(largest, std::abs(gain));
    }
    scale_ = std::max(scale_, largest * std::abs(cluster.phasor));
  }

  const NoteShape& shape_;
  Destination to_;
  bool pools_;
  ProgressMeter& meter_;
  const Kernels& kernels_ = best_kernels();
  ImpulseSeries series_;
  PlaneBuffer<double> sums_;
  std::vector<Impulse> impulses_;
  std::vector<int> next_rows_;
  /// The channel whose pan gains count in the present sum, if any.
  std::optional<std::size_t> side_;
  /// The largest term in the tile.
  double scale_ = 0;
};

}  // namespace

void sum_clusters(std::span<Cluster> clusters, const NoteShape& shape,
                  const SynthesisOptions& options, Table& table) {
  double bins = 0;
  double impulses = 0;
  for (const Cluster& cluster : clusters) {
    bins += static_cast<double>(cluster.bins());
    impulses += impulses_of(cluster);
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
    for (const Cluster& cluster : tile.clusters) all_ns += work_ns(tile, cluster);
  }

  if (table.loops) {
    for (const Strip& strip : strips) table.cycles.append_bins(strip.first_bin, strip.end_bin);
    for (Phasors& channel : table.channels) channel.reserve(table.size());
  } else {
    table.reserve(strips.back().end_row);
  }
  const Destination to = destination_in(table, clusters);
  // The table grows strip by strip, so that one thread's page faults overlap another's sums.
  std::mutex growing;
  const auto make_room = [&](const Strip& strip) {
    const std::scoped_lock lock(growing);
    const std::size_t rows = std::max<std::size_t>(table.channels[0].size(), strip.end_row);
    if (!table.loops) return table.resize(rows);
    for (Phasors& channel : table.channels) channel.resize(rows);
  };

  ProgressMeter meter(options.progress, to.is_one_sum() ? all_ns : 2 * all_ns);
  run_tasks(std::ssize(strips), choose_threads(options.threads, strips, max_rows, all_ns),
            [&]() -> Worker {
              return [&, summer = std::make_shared<StripSummer>(
                             shape, to, pooled_rows > 0, max_rows, meter)](std::int64_t index) {
                make_room(strips[index]);
                summer->sum(strips[index]);
              };
            });
  silence_if_below(table, residue);
}

}  // namespace beatsynth
