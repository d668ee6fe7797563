#include "render/plan.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace beatsynth {
namespace {

constexpr int min_hop = 32;
constexpr int max_hop = 8192;
constexpr int min_segment_hops = 16;
constexpr int max_segment_hops = 1 << 16;

// A segment may hold this many envelope samples, or more for a large table. That keeps memory in
// step with the table, and spreading the table once per segment a small part of the work.
constexpr double min_segment_samples = 1 << 18;
constexpr double segment_samples_per_cosine = 8;

// The writer reads a sound twice: for its peak, then for its samples.
constexpr double passes = 2;

// Nanoseconds, measured on a Zen 5. Only their ratios matter.
constexpr double spread_ns_per_cosine = 10;
constexpr double grid_ns_per_point_octave = 0.15;
constexpr double grid_setup_ns_per_point = 25;
constexpr double fresh_ns_per_byte = 0.5;
constexpr double gather_ns_per_band = 1;
constexpr double mix_ns_per_band_vector = 0.35;
constexpr double hop_ns = 20;
constexpr double hop_setup_ns_per_frame = 120;

double envelope_ns(double cosines, double bands, double hops, int segment_hops) {
  const double grid = grid_size(segment_hops);
  const double segments = std::ceil(hops / segment_hops);
  const double each =
      cosines * spread_ns_per_cosine + bands * grid * std::log2(grid) * grid_ns_per_point_octave;
  const double bytes = bands * segment_hops * sizeof(std::complex<float>);
  // A lone segment serves both passes; otherwise two are alive at a time.
  const double repeated = each * segments + bytes * fresh_ns_per_byte;
  return (segments > 1 ? passes * repeated : repeated) + grid * grid_setup_ns_per_point;
}

double carrier_ns(double bands, double hops, int hop, const Kernels& kernels) {
  const double bytes = bands * hop * 2 * sizeof(float);
  const double mix = bands * hop / kernels.float_lanes * mix_ns_per_band_vector;
  return passes * hops * (hop_ns + bands * gather_ns_per_band + mix) + bytes * fresh_ns_per_byte +
         hop * hop_setup_ns_per_frame;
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
  const double max_samples = std::max(min_segment_samples, segment_samples_per_cosine * cosines);
  Plan best;
  double best_ns = std::numeric_limits<double>::infinity();
  for (int hop = min_hop; hop <= max_hop; hop *= 2) {
    const auto bands = static_cast<double>(occupied_bands(table, hop).size());
    const std::int64_t all_hops =
        (table.timing.frames / hop + window_taps + mix_rows) / mix_rows * mix_rows;
    const auto hops = static_cast<double>(all_hops);
    for (int most = min_segment_hops; most <= max_segment_hops; most *= 2) {
      const auto segment_hops = static_cast<int>(std::min<std::int64_t>(most, all_hops));
      if (bands * segment_hops > max_samples) break;
      const double ns =
          envelope_ns(cosines, bands, hops, segment_hops) + carrier_ns(bands, hops, hop, kernels);
      if (ns < best_ns) {
        best_ns = ns;
        best = {hop, segment_hops};
      }
    }
  }
  return best;
}

}  // namespace beatsynth
