// The inner loops, compiled once for each vector unit and chosen at run time.
//
// This header is read under every instruction set, so it holds no inline code: the linker could
// pick an AVX-512 copy for everyone. That is also why it has bare pointers and C arrays.
#pragma once

#include <cstddef>
#include <cstdint>

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {

/// The lanes of the widest vectors.
inline constexpr int max_float_lanes = 16;
inline constexpr int max_double_lanes = 8;

// Transforms. A cell is a vector of real parts and then a vector of imaginary parts.

/// Each pass cuts a transform into this many shorter ones, until the last pass can do the rest.
inline constexpr int fft_radix = 8;
inline constexpr int longest_last_pass = 16;

/// A transform of `size` cells, each lane on its own. The size is a power of two, at least 4.
template <class Real>
struct CellFft {
  int size;
  /// For each pass over transforms of n cells, and then j < n / fft_radix: the powers of
  /// exp(2 pi i j / n) below fft_radix, in the order of their reversed bits.
  const Real* twiddles;
  /// The cell in which each result ends up.
  const int* places;
};

/// A transform of lanes * cells.size points. Below, w = exp(2 pi i / points), and l is the lane.
struct PointFft {
  CellFft<float> cells;
  /// For j < lanes, the cell of w^(j * l).
  const float* fine;
  /// For j < cells.size / lanes, the cell of w^(j * lanes * l).
  const float* coarse;
};

template <class Real>
struct Planes {
  Real* real;
  Real* imag;
};

// Building a table.

/// The impulses that add_impulses takes in one call.
inline constexpr int impulse_group = 4;
inline constexpr int series_taps = 16;
inline constexpr int series_terms = 14;

/// The geometric series first * ratio^k.
struct Geometric {
  double first_real;
  double first_imag;
  double ratio_real;
  double ratio_imag;
};

/// Lane l of series_taps successive cells gets term l of the series, times the window.
struct GridImpulse {
  Geometric series;
  /// From -1 to 1: the argument of the window's polynomials.
  double place;
  std::int64_t first_cell;
};

/// The weights of successive bins: a Blackman taper at the angles of `taper`, and for a step also
/// scale / (decay + 2 pi i * distance), where the distance grows by 1 with each bin.
struct BinWeights {
  Geometric taper;
  bool tapers;
  bool steps;
  double scale;
  double decay;
  double first_distance;
};

/// A partial or a band of noise is cut into grains under a Hann window, each of which has one pitch
/// and one amplitude from the spectral envelope.
inline constexpr int grain_hop = 8;
inline constexpr int grain_size = 2 * grain_hop;

struct Grain {
  /// The note's envelope at its samples.
  const float* levels;
  /// Its first sample on the grid.
  std::int64_t first;
  float left;
  float right;
  /// Of a partial: the phase at the sample grain_hop, and the step from one sample to the next.
  float turns;
  float step;
  Planes<const float> noise;
};

// Rendering.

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

/// One band's envelope at the rows of one group: a cache line. A tile has as many bands as a vector
/// has lanes, and in the room of their blocks a cell for each row.
struct EnvelopeBlock {
  float real[group_hops];
  float imag[group_hops];
};

/// The bins of a tile's bands are spread in batches of up to so many, and in multiples of the step.
inline constexpr int tile_batch_bins = 128;
inline constexpr int tile_bin_step = max_float_lanes / 2;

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

/// The rows that are wanted of a tile's grid.
struct TileRows {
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

inline constexpr int phase_terms = 12;

/// amplitude * cos(2 pi * turns(x)), where turns is a polynomial, lowest power first.
struct BentCosine {
  double turns[phase_terms];
  float amplitude;
};

// The network that finds notes. Here a cell is the channels of one key in one frame.

inline constexpr std::ptrdiff_t cell_channels = 32;
/// Cells come in multiples of this.
inline constexpr int cell_run = 12;

struct Taps {
  /// Where each tap's cell lies, in floats from the cell that is summed.
  const std::ptrdiff_t* offsets;
  /// For each tap and each of its channels, the weight in every channel of the sum.
  const float* matrices;
  int count;
};

/// Arrays have a Buffer's alignment unless noted, and room for their last vector to be whole.
/// A hop is a multiple of 32.
struct Kernels {
  const char* name;
  int float_lanes;
  int double_lanes;

  /// Copies successive points into the lanes of successive cells.
  void (*pack_points)(Planes<const float> points, int count, float* cells);
  /// The unnormalised inverse transform of such cells, which it spoils. Writes `count` points, from
  /// `first` on and round the end. Both are multiples of max_float_lanes.
  void (*transform_points)(const PointFft& fft, float* cells, int first, int count,
                           Planes<float> signal);

  /// Adds the first `count` terms of impulse_group series.
  void (*add_impulses)(const Geometric* impulses, int count, Planes<double> sums);
  /// `window` has the series_taps coefficients of each of series_terms powers.
  void (*spread_impulses)(const GridImpulse* impulses, int count, const double* window,
                          double* cells);
  /// Transforms the cells, and writes `count` of the results around 0, times their `boosts`.
  void (*transform_impulses)(const CellFft<double>& fft, double* cells, int count,
                             const double* boosts, Planes<double> series);
  /// Adds `count` weighted terms of a series to `sums`, which may be unaligned.
  void (*add_weighted)(const BinWeights& weights, Planes<const double> series, int count,
                       Planes<double> sums);
  /// Add to the grids of one or two channels.
  void (*add_partial_grains)(const Grain* grains, std::ptrdiff_t count, const Planes<float>* grids,
                             int channels);
  void (*add_noise_grains)(const Grain* grains, std::ptrdiff_t count, const Planes<float>* grids,
                           int channels);

  /// Adds the cosines to a grid of frequencies, whose middle is the carrier's.
  void (*spread_cosines)(const BandSpread& band, const WindowPolynomials& window,
                         Planes<float> grid);
  /// The same for a tile, whose grid has a cell for each point.
  void (*spread_bins)(const BinBatch& batch, float* cells);
  /// Transforms that grid, and writes the tile's blocks of each group, `stride` blocks apart.
  void (*transform_tile)(const TileRows& rows, float* cells, EnvelopeBlock* blocks,
                         std::ptrdiff_t stride);
  /// The largest sum over bands of the envelope's magnitude, at the rows of two groups.
  float (*loudest_row)(const EnvelopeBlock* groups, int bands);
  /// The same between the rows. `weights` has group_probes values for each row but the last.
  float (*loudest_probe)(const EnvelopeBlock* groups, int bands, const float* weights);
  /// Writes a group's rows: the sum over bands of envelope times carrier.
  void (*mix_carriers)(const CarrierMatrix& matrix, const EnvelopeBlock* group, Rows rows);
  /// The same by an FFT. `cells` has room for 4 * hop floats.
  void (*transform_carriers)(const CarrierBins& bins, const EnvelopeBlock* group, float* cells,
                             Rows rows);
  /// The same for the tiles from band 0 on, by a transform of 2 * hop points.
  void (*transform_tile_carriers)(const PointFft& fft, const EnvelopeBlock* group, int tiles,
                                  float* cells, Rows rows);
  /// Writes group_hops hops to `out`, which may be unaligned. `weights` has, for each run of
  /// `lanes` frames in a hop, a vector for each tap.
  void (*blend_rows)(Rows rows, const float* next_rows, const float* weights, float* out);

  /// out[i] = the sum of the cosines at x = first + (skipped + i) * step.
  void (*sum_bent_cosines)(const BentCosine* cosines, int count, double first, double step,
                           std::int64_t skipped, int frames, float* out);

  /// The largest magnitude; infinite or NaN if any sample is.
  float (*peak)(const float* samples, std::size_t count);
  /// Goes that share of the way from each of the first values to the second.
  void (*mix)(const float* first, const float* second, float share, std::size_t count, float* out);
  /// Writes a sample of each in turn. The arrays may be unaligned, and need no room to spare.
  void (*interleave)(const float* left, const float* right, std::size_t count, float* out);
  float (*dot_product)(const float* first, const float* second, std::size_t count);
  /// Scales and rounds to nearest. The scaled samples must not pass 32768 in magnitude.
  void (*quantize_16)(const float* samples, std::size_t count, float scale, std::int16_t* out);

  /// The largest value of each channel in `cells` cells.
  void (*largest_channels)(const float* input, int cells, float* largest);
  /// Adds to each of `cells` cells its taps of the input, times their matrices.
  void (*add_taps)(const Taps& taps, const float* input, int cells, float* output);
};

extern const Kernels baseline_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;

}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
