// What the kernels are written in: the widest vectors that the including file is compiled for.
// Everything here and in the bodies is local to that file, so no two instruction sets share a
// symbol; for the same reason they use C arrays, and nothing of the standard library. Only what
// xsimd 7 has in common with its successors is used.
#pragma once

#include <xsimd/xsimd.hpp>

#include "dsp/kernels/kernels.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

using Floats = xsimd::simd_type<float>;
using Doubles = xsimd::simd_type<double>;

/// A vector of complex numbers.
template <class Real>
struct Cell {
  using Vector = xsimd::simd_type<Real>;
  static constexpr std::ptrdiff_t lanes = Vector::size;
  /// The numbers that it takes in memory.
  static constexpr std::ptrdiff_t width = 2 * lanes;

  Vector real;
  Vector imag;

  static Cell all(Real real, Real imag) { return {Vector(real), Vector(imag)}; }
  static Cell load(const Real* real, const Real* imag) {
    return {xsimd::load_aligned(real), xsimd::load_aligned(imag)};
  }
  static Cell load(const Real* cell) { return load(cell, cell + lanes); }

  void store(Real* to_real, Real* to_imag) const {
    real.store_aligned(to_real);
    imag.store_aligned(to_imag);
  }
  void store(Real* cell) const { store(cell, cell + lanes); }

  Cell operator+(Cell other) const { return {real + other.real, imag + other.imag}; }
  Cell operator-(Cell other) const { return {real - other.real, imag - other.imag}; }
  Cell operator*(Vector factor) const { return {real * factor, imag * factor}; }
  Cell operator*(Cell other) const {
    return {real * other.real - imag * other.imag, real * other.imag + imag * other.real};
  }
};

struct Scalars {
  static constexpr std::ptrdiff_t lanes = Floats::size;
  static constexpr std::ptrdiff_t double_lanes = Doubles::size;

  static Doubles lane_numbers() {
    alignas(64) static constexpr double numbers[max_double_lanes]{0, 1, 2, 3, 4, 5, 6, 7};
    return xsimd::load_aligned(numbers);
  }

  /// From -1/2 to 1/2, for up to 2^51 turns: adding 1.5 * 2^52 rounds to a whole number.
  template <class Real>
  static Real past_whole(Real turns) {
    const Real shift(0x1.8p52);
    return turns - ((turns + shift) - shift);
  }

  /// sin(2 pi * turns) within 2e-7, for up to 1/4 turn either way.
  template <class Real>
  static Real sine(Real turns) {
    const Real square = turns * turns;
    Real sum(39.5358137F);
    sum = sum * square + Real(-76.5496568F);
    sum = sum * square + Real(81.6009982F);
    sum = sum * square + Real(-41.3416549F);
    return (sum * square + Real(6.28318516F)) * turns;
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
