#include "render/plan.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "core/buffer.hpp"

namespace beatsynth {
namespace {

constexpr int min_hop = 32;
constexpr int max_hop = 8192;
constexpr int min_segment_hops = 16;
constexpr int max_segment_hops = 1 << 16;

// A segment may hold this many envelope samples, or more for a large table. That keeps memory in
// step with the table, and spreading the table once per segment a small part of the work.
constexpr double min_segment_samples = 100'000;
constexpr double max_segment_samples = 32e6;
constexpr double segment_samples_per_cosine = 8;

// The writer reads a sound twice: for its peak, then for its samples.
constexpr double passes = 2;

// Nanoseconds, measured on a Zen 5. Only their ratios matter.
constexpr double spread_ns_per_cosine = 20;
constexpr double fftw_start_ns = 3e6;
constexpr double fftw_ns_per_point_octave = 0.2;
constexpr double plain_ns_per_point_octave = 0.45;
constexpr double grid_setup_ns_per_point = 60;
constexpr double fresh_ns_per_byte = 1.5;
constexpr double fresh_huge_ns_per_byte = 0.15;
constexpr double gather_ns_per_band = 1.5;
constexpr double mix_ns_per_band_vector = 0.35;
constexpr double row_fft_ns_per_frame_octave = 0.2;
constexpr double first_level_cache_bytes = 32 << 10;
constexpr double hop_ns = 30;
constexpr double hop_setup_ns_per_frame = 500;

struct Workload {
  double cosines;
  double bands;
  double hops;
  int float_lanes;
};

double fresh_ns(double bytes) {
  constexpr double small = huge_page_bytes / 2.0;
  return std::min(bytes, small) * fresh_ns_per_byte + bytes * fresh_huge_ns_per_byte;
}

double envelope_ns(const Workload& load, Plan plan) {
  const double grid = grid_size(plan.segment_hops);
  const double segments = std::ceil(load.hops / plan.segment_hops);
  const double point_octave_ns =
      plan.uses_fftw ? fftw_ns_per_point_octave : plain_ns_per_point_octave;
  const double each =
      load.cosines * spread_ns_per_cosine + load.bands * grid * std::log2(grid) * point_octave_ns;
  // A lone segment serves both passes; otherwise two are alive at a time.
  const double repeated =
      each * segments + fresh_ns(load.bands * plan.segment_hops * sizeof(std::complex<float>));
  return (segments > 1 ? passes * repeated : repeated) + grid * grid_setup_ns_per_point +
         (plan.uses_fftw ? fftw_start_ns : 0);
}

double carrier_ns(const Workload& load, Plan plan) {
  const double hop = plan.hop;
  const bool is_matrix = plan.method == Method::matrix;
  const double matrix_bytes = is_matrix ? load.bands * hop * 2 * sizeof(float) : 0;
  const double spill = matrix_bytes > first_level_cache_bytes ? 2 : 1;
  const double mix = is_matrix ? load.bands / load.float_lanes * mix_ns_per_band_vector * spill
                               : std::log2(hop) * row_fft_ns_per_frame_octave;
  return passes * load.hops * (hop_ns + load.bands * gather_ns_per_band + hop * mix) +
         hop * hop_setup_ns_per_frame + matrix_bytes * fresh_ns_per_byte;
}

}  // namespace

std::vector<Band> occupied_bands(const PhasorTable& table, int hop) {
  const double bands_per_cycle = 2.0 * hop / static_cast<double>(table.timing.frames);
  const auto band_of = [&](const Cosine& cosine) {
    return static_cast<int>(std::lround(cosine.cycles * bands_per_cycle));
  };
  std::vector<Band> bands;
  for (std::span<const Cosine> rest = table.cosines; !rest.empty();) {
    const int number = band_of(rest.front());
    const std::size_t count = std::ranges::upper_bound(rest, number, {}, band_of) - rest.begin();
    bands.push_back({number, rest.first(count)});
    rest = rest.subspan(count);
  }
  return bands;
}

int grid_size(int segment_hops) {
  return 2 * static_cast<int>(std::bit_ceil<unsigned>(std::max(segment_hops, min_segment_hops)));
}

Plan choose_plan(const PhasorTable& table, const Kernels& kernels) {
  const auto cosines = static_cast<double>(table.cosines.size());
  const double max_samples =
      std::clamp(segment_samples_per_cosine * cosines, min_segment_samples, max_segment_samples);
  Plan best;
  double best_ns = std::numeric_limits<double>::infinity();
  for (int hop = min_hop; hop <= max_hop; hop *= 2) {
    const auto bands = static_cast<double>(occupied_bands(table, hop).size());
    const std::int64_t all_hops =
        (table.timing.frames / hop + window_taps + mix_rows) / mix_rows * mix_rows;
    const Workload load{cosines, bands, static_cast<double>(all_hops), kernels.float_lanes};
    for (int most = min_segment_hops; most <= max_segment_hops; most *= 2) {
      const auto segment_hops = static_cast<int>(std::min<std::int64_t>(most, all_hops));
      if (most > min_segment_hops && bands * segment_hops > max_samples) break;
      for (const Plan plan : {Plan{hop, segment_hops, Method::matrix, false},
                              Plan{hop, segment_hops, Method::matrix, true},
                              Plan{hop, segment_hops, Method::fft, true}}) {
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
