// The inner loops, compiled once for each vector unit and chosen at run time.
//
// This header is read under every instruction set, so it holds no inline code: the linker could
// pick an AVX-512 copy for everyone. That is also why the kernels take bare pointers.
#pragma once

#include <cstddef>
#include <cstdint>

namespace beatsynth {

/// The rows that mix_carriers makes in one call.
inline constexpr int mix_rows = 4;
/// The width of the interpolation window in hops: the rows that blend_rows reads.
inline constexpr int window_taps = 8;
/// The impulses that add_impulses takes in one call.
inline constexpr int impulse_group = 4;
/// The lanes of the widest vector of doubles.
inline constexpr int max_double_lanes = 8;

struct CarrierMix {
  /// For each band, its envelope at mix_rows successive hops, as real and imaginary pairs.
  const float* envelopes;
  /// For each band, `hop` values of its carrier's cosine and then `hop` of minus its sine.
  const float* carriers;
  /// The bands with even numbers come first. Odd ones change sign from one hop to the next.
  int even_bands;
  int bands;
  int hop;
};

/// The geometric series first * ratio^k.
struct Impulse {
  double first_real;
  double first_imag;
  double ratio_real;
  double ratio_imag;
};

/// Arrays have a Buffer's alignment unless noted, and a hop is a multiple of 32.
struct Kernels {
  const char* name;
  int float_lanes;

  /// Writes mix_rows rows of 2 * hop samples: the sum over bands of envelope times carrier.
  void (*mix_carriers)(const CarrierMix& mix, float* rows);
  /// out[j] = the sum over taps t of window[t * hop + j] * rows[t][j]. `out` may be unaligned.
  void (*blend_rows)(const float* const* rows, const float* window, int hop, float* out);
  /// Adds the first `count` terms of impulse_group series, rounded up to whole vectors.
  void (*add_impulses)(const Impulse* impulses, int count, double* real, double* imag);
  /// The largest magnitude; infinite or NaN if any sample is.
  float (*peak)(const float* samples, std::size_t count);
  /// Scales and rounds to nearest. The scaled samples must not pass 32768 in magnitude.
  void (*quantize_16)(const float* samples, std::size_t count, float scale, std::int16_t* out);
};

extern const Kernels baseline_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;

}  // namespace beatsynth
