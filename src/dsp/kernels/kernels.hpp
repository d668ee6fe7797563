// The inner loops, compiled once for each vector unit and chosen at run time.
//
// This header and those of the types are read under every instruction set, so they hold no inline
// code: the linker could pick an AVX-512 copy for everyone. That is also why they have bare
// pointers and C arrays.
#pragma once

#include "dsp/kernels/grain_types.hpp"
#include "dsp/kernels/render_types.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {

// The clusters of plain notes.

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

// Rooms.

/// The real and the imaginary part on the left, and then on the right.
inline constexpr int response_parts = 4;
inline constexpr int response_batch = 512;

/// A room's spectrum on a grid of frequencies.
struct ResponseGrid {
  const WindowPolynomials* window;
  /// The parts of each point, from the first tap of 0 Hz on.
  const float* points;
  double points_per_unit;
  /// Positions from this one on, and those below 0, are read where all taps are silent.
  double end;
  double silent_point;
};

struct alignas(64) Responses {
  float parts[response_parts][response_batch + max_float_lanes];
};

/// A channel becomes direct * itself + response * (own * itself + other * the other channel).
struct ResponseMix {
  float direct;
  float own;
  float other;
};

// Sounds that have no table.

inline constexpr int phase_terms = 12;

/// amplitude * cos(2 pi * turns(x)), where turns is a polynomial, lowest power first.
struct BentCosine {
  double turns[phase_terms];
  float amplitude;
};

// Stems.

inline constexpr int carry_parts = 256;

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
  /// The same transform in place, which leaves the cells in an order of its own.
  void (*transform_cells)(const PointFft& fft, float* cells);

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

  /// Returns whether any grain was heard.
  bool (*add_grains)(const NoteGrains& note, const SubbandGrids& grids);
  /// Adds a range of what transform_cells made of a subband's grid to the parts of as many phasors.
  /// These may be unaligned, and need no room to spare.
  void (*add_spectrum)(const CellFft<float>& fft, const float* cells, const BinRange& bins,
                       float* parts);
  /// Gives each point the magnitude 1. The count is a multiple of max_float_lanes.
  void (*flatten)(Planes<float> points, int count);
  /// out[i] = the sum of weights[tap] * signal[i - tap]. The arrays may be unaligned.
  void (*convolve)(const float* signal, const float* weights, int taps, std::ptrdiff_t count,
                   float* out);

  /// At up to response_batch frequencies, which may be unaligned. It is quickest if they rise.
  void (*read_response)(const ResponseGrid& grid, const double* frequencies, int count,
                        Responses& out);
  /// Changes the parts of so many phasors. These may be unaligned, and need no room to spare.
  void (*apply_response)(const Responses& responses, const ResponseMix& mix, int count, float* left,
                         float* right);

  /// Adds the cosines to a grid of frequencies, whose middle is the carrier's.
  void (*spread_cosines)(const BandSpread& band, const WindowPolynomials& window,
                         Planes<float> grid);
  /// The same for a bundle, whose grid has a cell for each point.
  void (*spread_bins)(const BinBatch& batch, float* cells);
  /// Transforms that grid, and writes the bundle's blocks of each group, `stride` blocks apart.
  void (*transform_bundle)(const BundleRows& rows, float* cells, EnvelopeBlock* blocks,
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
  /// The same for the bundles from band 0 on, by a transform of 2 * hop points.
  void (*transform_bundle_carriers)(const PointFft& fft, const EnvelopeBlock* group, int bundles,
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
  /// Scales the samples to steps of 16 bits, adds what they have `taken`, and rounds them to whole
  /// steps of 2^-15. Both that and what is `left` count in carry_parts of a step. The arrays may be
  /// unaligned, and need no room to spare.
  void (*round_with_carry)(float* samples, std::size_t count, float scale, const std::int8_t* taken,
                           std::int8_t* left);
  /// What rounding the scaled samples to `steps` has added, on the same terms.
  void (*find_carries)(const float* samples, std::size_t count, float scale,
                       const std::int16_t* steps, std::int8_t* added);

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
