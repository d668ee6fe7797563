// What the kernels take that turn a table into samples.
#pragma once

#include "dsp/kernels/transform_types.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {

/// The width of the interpolation window, in hops or in points of a grid.
inline constexpr int window_taps = 8;
inline constexpr int window_terms = 8;
/// The hops that are rendered together. They lie under the rows of their group and the next.
inline constexpr int group_hops = 8;
/// The places in a group, evenly from its start to its end, at which its loudness is probed.
inline constexpr int group_probes = 16;

/// The window as polynomials, lowest power first.
struct alignas(64) WindowPolynomials {
  /// Of a place from -1 to 1 between two points of a grid.
  float weights[window_terms][window_taps];
  /// Of 32 f^2 - 1, for f cycles per point.
  float boost[window_terms];
};

/// A band's cosines, and the time around which its envelope is wanted.
struct BandSpread {
  const double* cycles;
  /// The real and imaginary part of each phasor. One of the two is null.
  const float* singles;
  const double* doubles;
  std::ptrdiff_t count;
  double carrier_cycles;
  /// hop / frames
  double share_per_hop;
  /// The time, as whole lengths of the sound and a share of one.
  double laps;
  double share;
  /// What the carrier turns in those laps.
  double carrier_turns;
  int grid_points;
};

/// One band's envelope at the rows of one group: a cache line. A bundle has as many bands as a
/// vector has lanes, and in the room of their blocks a cell for each row.
struct EnvelopeBlock {
  float real[group_hops];
  float imag[group_hops];
};

/// The bins of a bundle's bands are spread in batches of up to so many, in multiples of the step.
inline constexpr int bundle_batch_bins = 128;
inline constexpr int bundle_bin_step = max_float_lanes / 2;

/// Where the bin of one number, counted from the start of each band, lies on the grid.
struct BinPlace {
  float weights[window_taps];
  /// A polynomial of the band's shift, lowest power first.
  float boost[3];
  int first_point;
};

struct BinBatch {
  /// For each band, the real and imaginary part of each bin's phasor.
  const float* const* parts;
  /// For each band, how far its bins lie above their places: up to half a bin either way.
  const float* shifts;
  const BinPlace* places;
  /// The real and imaginary part of a factor on each bin.
  const float* turns;
  int count;
  /// The window_taps points from this one on are added to, and later ones are replaced.
  int first_point;
};

/// The rows that are wanted of a bundle's grid.
struct BundleRows {
  CellFft<float> fft;
  const float* boosts;
  int groups;
  const float* shifts;
  /// The first row's time and the step to the next, as shares of the sound's length.
  double first_share;
  double share_per_hop;
};

/// The rows of one group. Each has 2 * hop samples.
struct Rows {
  float* samples;
  std::ptrdiff_t stride;
  int hop;
};

struct CarrierMatrix {
  /// For each run of 2 * lanes frames in a hop, and then for each band: its carrier's cosine, and
  /// minus its sine.
  const float* values;
  /// The bands with even numbers come first. Odd ones change sign from one hop to the next.
  int even_bands;
  int bands;
};

/// Carriers as bins of a transform of 2 * hop points.
struct CarrierBins {
  CellFft<float> cells;
  const int* numbers;
  /// For each band, the cell of exp(pi i * number * lane / hop) / 2.
  const float* turns;
  int bands;
};

}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
