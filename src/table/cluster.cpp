#include "table/cluster.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "core/buffer.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/phase.hpp"
#include "simd/dispatch.hpp"

namespace beatsynth {
namespace {

// A tile's sums stay in the first-level cache, and its recurrences stay precise.
constexpr std::int64_t tile_rows = 1024;
// Offsets that differ by less are one frequency, apart from rounding.
constexpr double same_offset = 1e-8;
// Rounding noise, relative to a phasor's terms. Removing it keeps phases of 0 and pi as they are.
constexpr double noise = 1e-11;
constexpr double terms_per_thread = 2e6;

/// Successive rows, and the clusters that reach into them.
struct Tile {
  std::span<const Cluster> clusters;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  std::int64_t first_row = 0;
};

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
void append_tiles(std::span<const Cluster> group, std::vector<Tile>& tiles, std::int64_t& rows) {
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
  explicit TileSummer(const NoteShape& shape) : shape_(shape) {}

  void sum(const Tile& tile, Cosine* rows) {
    double scale = 0;
    for (const Cluster& cluster : tile.clusters) {
      const std::int64_t first = std::max(tile.first_bin, cluster.first_bin);
      const auto count = static_cast<int>(std::min(tile.end_bin, cluster.end_bin) - first);
      scale = std::max(scale, sum_impulses(cluster, first, count) * std::abs(cluster.phasor));
      shape_.apply_weights(cluster.centre,
                           static_cast<double>(first) + cluster.offset - cluster.centre,
                           real_.span().first(count), imag_.span().first(count));
      Cosine* out = rows + (first - tile.first_bin);
      for (int i = 0; i < count; ++i) out[i].phasor += std::complex(real_[i], imag_[i]);
    }
    const auto clean = [&](double part) { return std::abs(part) < noise * scale ? 0.0 : part; };
    for (std::int64_t bin = tile.first_bin; bin < tile.end_bin; ++bin, ++rows) {
      rows->cycles = static_cast<double>(bin) + tile.clusters.front().offset;
      rows->phasor = {clean(rows->phasor.real()), clean(rows->phasor.imag())};
    }
  }

 private:
  // An impulse at time t gives bin k the phasor exp(-2 pi i k t). Returns the largest gain.
  double sum_impulses(const Cluster& cluster, std::int64_t first_bin, int count) {
    std::fill_n(real_.data(), count + max_double_lanes, 0);
    std::fill_n(imag_.data(), count + max_double_lanes, 0);
    std::array<Impulse, impulse_group> group{};
    std::size_t filled = 0;
    const auto flush = [&] {
      best_kernels().add_impulses(group.data(), count, real_.data(), imag_.data());
      group = {};
      filled = 0;
    };
    const auto add = [&](double time, std::complex<double> weight) {
      const Phase step = phase_of_turns(-time);
      const auto first =
          times(weight, unit_phasor(first_bin * step + phase_of_turns(-time * cluster.offset)));
      const auto ratio = unit_phasor(step);
      group[filled++] = {first.real(), first.imag(), ratio.real(), ratio.imag()};
      if (filled == group.size()) flush();
    };
    double largest = 0;
    for (const LoopNote& note : cluster.notes) {
      const std::complex<double> step_up = note.gain * cluster.phasor;
      add(note.onset, step_up);
      if (shape_.sustains()) {
        add(note.onset + note.duration,
            times(step_up, shape_.release(cluster.centre, note.duration)));
      }
      largest = std::max(largest, note.gain);
    }
    if (filled > 0) flush();
    return largest;
  }

  const NoteShape& shape_;
  Buffer<double> real_{tile_rows + max_double_lanes};
  Buffer<double> imag_{tile_rows + max_double_lanes};
};

}  // namespace

std::vector<Cosine> sum_clusters(std::span<Cluster> clusters, const NoteShape& shape, int threads) {
  double terms = 0;
  for (const Cluster& cluster : clusters) {
    terms += static_cast<double>(std::ssize(cluster.notes) * (cluster.end_bin - cluster.first_bin));
  }
  if (terms > limits::max_table_work) {
    throw Error(formatted("notes times partials times cosines is {:.3g}, past the limit of {:g}",
                          terms, limits::max_table_work));
  }
  const auto groups = group_by_offset(clusters);
  std::vector<Tile> tiles;
  std::int64_t rows = 0;
  for (const auto group : groups) append_tiles(group, tiles, rows);

  std::vector<Cosine> cosines;
  cosines.reserve(rows);
  prefer_huge_pages(cosines.data(), rows * sizeof(Cosine));
  cosines.resize(rows);
  const auto useful =
      std::min<std::int64_t>(std::ssize(tiles), std::llround(terms / terms_per_thread));
  run_tasks(std::ssize(tiles), thread_count(threads, useful), [&]() -> Worker {
    return [&, summer = std::make_shared<TileSummer>(shape)](std::int64_t index) {
      summer->sum(tiles[index], &cosines[tiles[index].first_row]);
    };
  });
  if (groups.size() > 1) std::ranges::sort(cosines, {}, &Cosine::cycles);
  return cosines;
}

}  // namespace beatsynth
