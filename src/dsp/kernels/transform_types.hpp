// What the kernels' transforms take. A cell is a vector of real parts and then a vector of
// imaginary parts.
#pragma once

#include <cstddef>
#include <cstdint>

namespace beatsynth {

/// The lanes of the widest vectors.
inline constexpr int max_float_lanes = 16;
inline constexpr int max_double_lanes = 8;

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

}  // namespace beatsynth
