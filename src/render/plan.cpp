#include "render/plan.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "dsp/fft.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr int min_hop = 32;
constexpr int max_hop = 8192;
constexpr int max_grid_points = 1 << 18;
// These two keep a thread's memory for bundles to a few megabytes.
constexpr int max_bundle_points = 1 << 14;
constexpr int max_bundle_band_bins = 1 << 16;

// Larger segments would spread a table less often, but memory is to follow the table.
constexpr double small_segment_bytes = 16 << 20;
constexpr double free_segment_bytes = 4 << 20;
constexpr double segment_share_of_large_table = 0.5;

// Nanoseconds, measured with AVX2 on a Zen 3. Only their ratios matter.
constexpr double spread_ns_per_cosine = 4;
constexpr double fft_ns_per_point_octave = 0.12;
constexpr double envelope_ns_per_sample = 2;
constexpr double bundle_spread_ns_per_bin = 0.9;
constexpr double bundle_ns_per_point_octave = 0.1;
constexpr double bundle_ns_per_sample = 1;
constexpr double bundle_setup_ns_per_bin = 100;
constexpr double bundle_gather_ns_per_band = 0.3;
constexpr double band_ns = 200;
constexpr double fresh_ns_per_byte = 0.4;
constexpr double fresh_huge_ns_per_byte = 0.1;
constexpr double mix_ns_per_band_vector = 0.32;
constexpr double gather_ns_per_band = 0.7;
constexpr double blend_ns_per_frame = 0.25;
constexpr double hop_ns = 8;
constexpr double hop_setup_ns_per_frame = 200;
constexpr double second_level_cache_bytes = 512 << 10;
// With bundles, the search for the peak renders every block. Otherwise it skips some.
constexpr double bundle_passes = 1.5;

struct Workload {
  double cosines;
  /// Those that are made, and those that take memory.
  double bands;
  double stored_bands;
  double band_bins;
  double groups;
  int float_lanes;
};

double fresh_ns(double bytes) {
  constexpr double small = huge_page_bytes / 2.0;
  return bytes < small ? bytes * fresh_ns_per_byte
                       : std::max<double>(bytes, huge_page_bytes) * fresh_huge_ns_per_byte;
}

// Work slows down as its memory outgrows the cache.
double crowding(double bytes) { return 1 + std::min(1.0, bytes / second_level_cache_bytes / 2); }

double segment_bytes(const Workload& load, Plan plan) {
  return load.stored_bands * (plan.segment_groups + 1) * sizeof(EnvelopeBlock);
}

// For one segment, and the memory of one thread.
std::pair<double, double> band_ns_and_bytes(const Workload& load, double points, double samples) {
  const double bytes = 4 * sizeof(float) * points;
  const double fft = points * std::log2(points) * fft_ns_per_point_octave * crowding(bytes);
  return {load.cosines * spread_ns_per_cosine +
              load.bands * (band_ns + fft + samples * envelope_ns_per_sample),
          bytes};
}

std::pair<double, double> bundle_ns_and_bytes(const Workload& load, double points, double samples) {
  const double bytes = 2 * sizeof(float) * points * load.float_lanes;
  const double fft = points * std::log2(points) * bundle_ns_per_point_octave *
                     crowding(std::max(0.0, bytes - second_level_cache_bytes));
  return {load.bands * (fft + load.band_bins * bundle_spread_ns_per_bin) +
              load.stored_bands * samples * bundle_ns_per_sample,
          bytes};
}

double envelope_ns(const Workload& load, Plan plan) {
  const bool has_bundles = plan.method == Method::bundles;
  const auto [each, scratch_bytes] = (has_bundles ? bundle_ns_and_bytes : band_ns_and_bytes)(
      load, grid_points(plan.segment_groups), group_hops * (plan.segment_groups + 1.0));
  // The search for the peak needs every segment, and leaves the first one for the writing.
  const double segments = 2 * std::ceil(load.groups / plan.segment_groups) - 1;
  return each * segments + fresh_ns(segment_bytes(load, plan)) + 2 * fresh_ns(scratch_bytes) +
         (has_bundles ? load.band_bins * bundle_setup_ns_per_bin : 0);
}

double carrier_ns(const Workload& load, Plan plan) {
  const double hop = plan.hop;
  const bool is_matrix = plan.method == Method::matrix;
  const bool has_bundles = plan.method == Method::bundles;
  const double matrix_bytes = is_matrix ? load.bands * hop * 2 * sizeof(float) : 0;
  const double rows_bytes = 2 * group_hops * hop * 2 * sizeof(float);
  const double gather =
      load.stored_bands * (has_bundles ? bundle_gather_ns_per_band : gather_ns_per_band);
  const double mix = is_matrix ? hop * load.bands / load.float_lanes * mix_ns_per_band_vector
                               : hop * std::log2(2 * hop) * fft_ns_per_point_octave + gather;
  const double blend = hop * blend_ns_per_frame;
  const double passes = has_bundles ? bundle_passes : 1;
  return passes * load.groups * group_hops *
             (hop_ns + (mix + blend) * crowding(matrix_bytes + rows_bytes)) +
         hop * hop_setup_ns_per_frame + fresh_ns(matrix_bytes);
}

Workload workload_of(const Table& table, std::span<const Band> bands, int hop, Method method,
                     const Kernels& kernels) {
  const auto frames = static_cast<double>(table.timing.frames);
  const int lanes = kernels.float_lanes;
  const auto count = static_cast<double>(bands.size());
  Workload load{static_cast<double>(table.size()),      count, count, frames / (2 * hop),
                std::ceil(frames / (group_hops * hop)), lanes};
  if (method != Method::bundles) return load;

  load.bands = 0;
  int bundle = -1;
  for (const Band& band : bands)
    load.bands += std::exchange(bundle, band.number / lanes) != band.number / lanes ? lanes : 0;
  load.stored_bands = (bundle + 1) * lanes;
  return load;
}

// The fewest segments that fit a grid, made equally long.
int segment_groups_for(int points, double groups) {
  const int most = points / 2 / group_hops - 1;
  return static_cast<int>(std::ceil(groups / std::ceil(groups / most)));
}

}  // namespace

std::vector<Band> occupied_bands(const Table& table, int hop) {
  const double band_cycles = static_cast<double>(table.timing.frames) / (2 * hop);
  const std::ptrdiff_t rows = std::ssize(table);
  std::vector<Band> bands;
  for (std::ptrdiff_t first = 0; first < rows; first += bands.back().count) {
    const auto number = static_cast<int>(std::lround(table.cycles[first] / band_cycles));
    const auto is_inside = [&, end = (number + 0.5) * band_cycles](std::ptrdiff_t count) {
      return first + count <= rows && table.cycles[first + count - 1] < end;
    };
    // Doubling keeps the search near, where one over the whole table would miss the cache.
    std::ptrdiff_t count = 1;
    while (is_inside(2 * count)) count *= 2;
    for (std::ptrdiff_t more = count / 2; more > 0; more /= 2) {
      if (is_inside(count + more)) count += more;
    }
    bands.push_back({number, first, count});
  }
  return bands;
}

int bundles_up_to(std::int64_t last_bin, Timing timing, int hop, const Kernels& kernels) {
  const std::int64_t band = (4 * last_bin * hop + timing.frames) / (2 * timing.frames);
  return static_cast<int>(band / kernels.float_lanes + 1);
}

int grid_points(int segment_groups) {
  const auto rows = static_cast<unsigned>(group_hops * (segment_groups + 1));
  return std::max(Fft::min_size, 2 * static_cast<int>(std::bit_ceil(rows)));
}

Plan choose_plan(const Table& table, bool in_runs, const Kernels& kernels) {
  // Each channel has its own segments.
  const double table_bytes = static_cast<double>(table.size()) *
                             (row_bytes + (table.cycles.runs().empty() ? sizeof(double) : 0)) /
                             static_cast<double>(table.channels.size());
  const double max_bytes =
      std::max(std::clamp(table_bytes, free_segment_bytes, small_segment_bytes),
               segment_share_of_large_table * table_bytes);
  Plan best;
  double best_ns = std::numeric_limits<double>::infinity();
  for (int hop = min_hop; hop <= max_hop; hop *= 2) {
    const std::vector<Band> bands = occupied_bands(table, hop);
    for (const Method method : {Method::matrix, Method::fft, Method::bundles}) {
      const Workload load = workload_of(table, bands, hop, method, kernels);
      const bool has_bundles = method == Method::bundles;
      if (has_bundles &&
          (!in_runs || hop < min_bundle_hop || load.band_bins < min_bundle_band_bins ||
           load.band_bins > max_bundle_band_bins))
        continue;
      for (int points = Fft::min_size;
           points <= (has_bundles ? max_bundle_points : max_grid_points); points *= 2) {
        const Plan plan{hop, segment_groups_for(points, load.groups), method};
        if (points > Fft::min_size && segment_bytes(load, plan) > max_bytes) break;
        const double ns = envelope_ns(load, plan) + carrier_ns(load, plan);
        if (ns < best_ns) {
          best_ns = ns;
          best = plan;
        }
      }
    }
  }
  return best;
}

}  // namespace beatsynth
