// What the kernels are written in: the widest vectors that the including file is compiled for, as
// the vector types of GCC and Clang. Everything here and in the bodies is local to that file, so no
// two instruction sets share a symbol; for the same reason they use C arrays, and no code of the
// standard library.
#pragma once

#include <utility>

#include "dsp/kernels/kernels.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

#if defined(__AVX512F__)
inline constexpr std::ptrdiff_t vector_bytes = 64;
#elif defined(__AVX2__)
inline constexpr std::ptrdiff_t vector_bytes = 32;
#else
inline constexpr std::ptrdiff_t vector_bytes = 16;
#endif

template <class Number, std::ptrdiff_t Bytes = vector_bytes>
struct VectorOf {
  using Type [[gnu::vector_size(Bytes)]] = Number;
  using Unaligned [[gnu::vector_size(Bytes), gnu::aligned(alignof(Number))]] = Number;
};

template <class Number>
using Vector = typename VectorOf<Number>::Type;
using Floats = Vector<float>;
using Doubles = Vector<double>;
using Ints = Vector<std::int32_t>;

// These two take any address, but are quickest at a Buffer's alignment.

template <class Number>
Vector<Number> load(const Number* numbers) {
  return *reinterpret_cast<const typename VectorOf<Number>::Unaligned*>(numbers);
}

template <class Number>
void store(Vector<Number> vector, Number* numbers) {
  *reinterpret_cast<typename VectorOf<Number>::Unaligned*>(numbers) = vector;
}

template <class Number>
Vector<Number> in_all_lanes(Number number) {
  return number - Vector<Number>{};
}

/// A vector of complex numbers.
template <class Real>
struct Cell {
  static constexpr std::ptrdiff_t lanes = vector_bytes / sizeof(Real);
  /// The numbers that it takes in memory.
  static constexpr std::ptrdiff_t width = 2 * lanes;

  Vector<Real> real;
  Vector<Real> imag;

  static Cell all(Real real, Real imag) { return {in_all_lanes(real), in_all_lanes(imag)}; }
  static Cell from(const Real* real, const Real* imag) { return {load(real), load(imag)}; }
  static Cell from(const Real* cell) { return from(cell, cell + lanes); }

  void to(Real* to_real, Real* to_imag) const {
    store(real, to_real);
    store(imag, to_imag);
  }
  void to(Real* cell) const { to(cell, cell + lanes); }

  Cell operator+(Cell other) const { return {real + other.real, imag + other.imag}; }
  Cell operator-(Cell other) const { return {real - other.real, imag - other.imag}; }
  Cell operator*(Real factor) const { return {real * factor, imag * factor}; }
  Cell operator*(Vector<Real> factor) const { return {real * factor, imag * factor}; }
  Cell operator*(Cell other) const {
    return {real * other.real - imag * other.imag, real * other.imag + imag * other.real};
  }
};

/// The arithmetic that all bodies share.
struct Scalars {
  static constexpr std::ptrdiff_t lanes = Cell<float>::lanes;
  static constexpr std::ptrdiff_t double_lanes = Cell<double>::lanes;

  template <class Number>
  static Vector<Number> lane_numbers() {
    static constexpr Number numbers[max_float_lanes]{0, 1, 2,  3,  4,  5,  6,  7,
                                                     8, 9, 10, 11, 12, 13, 14, 15};
    return load(numbers);
  }

  /// From -1/2 to 1/2, for up to 2^51 turns: adding 1.5 * 2^52 rounds to a whole number.
  template <class Real>
  static Real past_whole(Real turns) {
    return turns - ((turns + 0x1.8p52) - 0x1.8p52);
  }

  /// sin(2 pi * turns) within 2e-7, for up to 1/4 turn either way.
  template <class Real>
  static Real sine(Real turns) {
    const Real square = turns * turns;
    Real sum = square * 39.5358137F - 76.5496568F;
    sum = sum * square + 81.6009982F;
    sum = sum * square - 41.3416549F;
    return (sum * square + 6.28318516F) * turns;
  }

  static Floats magnitudes(Floats values) {
    return __builtin_bit_cast(Floats, __builtin_bit_cast(Ints, values) & INT32_MAX);
  }

  /// exp(2 pi i * turns), for up to 2^22 turns.
  [[gnu::always_inline]] static Cell<float> phasors_of(Floats turns) {
    turns -= (turns + 0x1.8p23F) - 0x1.8p23F;
    const Floats to_quarter = 0.25F - magnitudes(turns);
    const Ints mirrored = __builtin_bit_cast(Ints, 0.25F - magnitudes(to_quarter)) |
                          (__builtin_bit_cast(Ints, turns) & INT32_MIN);
    return {sine(to_quarter), sine(__builtin_bit_cast(Floats, mirrored))};
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
