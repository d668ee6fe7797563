// The ways in which the kernels move floats between the lanes of their vectors.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class Shuffles : Scalars {
 public:
  /// The last lane of `before`, and then all of `now` but its last.
  static Floats shifted(Floats before, Floats now) { return shuffle<one_back>(before, now); }
  /// The first lane of `after`, and then `now` backward but for its first.
  static Floats mirrored(Floats now, Floats after) { return shuffle<backward>(now, after); }

  /// Writes a lane of each in turn, which takes two vectors' room.
  static void store_zipped(Floats first, Floats second, float* out) {
    store(shuffle<zip<0>>(first, second), out);
    store(shuffle<zip<lanes / 2>>(first, second), out + lanes);
  }
  /// The reverse, for complex numbers whose parts stand side by side.
  static Cell<float> unzipped(Floats low, Floats high) {
    return {shuffle<unzip<0>>(low, high), shuffle<unzip<1>>(low, high)};
  }

  /// The lanes of both, rounded to floats.
  static Floats narrowed(Doubles low, Doubles high) {
    return narrowed(low, high, std::make_integer_sequence<int, double_lanes>());
  }

  /// For each lane, the one of the first eight values that it names. It may read a whole vector.
  static Floats picked(const float* values, Ints numbers) {
#ifndef __clang__
    if constexpr (lanes >= 8) return __builtin_shuffle(load(values), numbers);
#endif
    Floats result;
    for (int lane = 0; lane < lanes; ++lane) result[lane] = values[numbers[lane]];
    return result;
  }

  /// Afterwards the vectors hold the first lane of each, then the second lane of each, and so on.
  template <std::size_t Count, std::size_t Rounds = Count>
  [[gnu::always_inline]] static void interleave(Floats (&vectors)[Count]) {
    Floats zipped[Count];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Count / 2; ++i) {
      zipped[2 * i] = shuffle<zip<0>>(vectors[i], vectors[i + Count / 2]);
      zipped[2 * i + 1] = shuffle<zip<lanes / 2>>(vectors[i], vectors[i + Count / 2]);
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Count; ++i) vectors[i] = zipped[i];
    if constexpr (Rounds > 2) interleave<Count, Rounds / 2>(vectors);
  }

  /// Swaps the quarters off the diagonal, then their quarters, and so on.
  template <int Size = lanes / 2>
  [[gnu::always_inline]] static void transpose(Floats (&rows)[lanes]) {
#pragma GCC unroll 16
    for (int row = 0; row < lanes; ++row) {
      if ((row & Size) != 0) continue;
      const Floats upper = shuffle<blocks<Size, 0>>(rows[row], rows[row + Size]);
      rows[row + Size] = shuffle<blocks<Size, Size>>(rows[row], rows[row + Size]);
      rows[row] = upper;
    }
    if constexpr (Size > 1) transpose<Size / 2>(rows);
  }

  /// Whether a comparison held in any lane.
  template <class Truths>
  static bool any(Truths truths) {
    if constexpr (sizeof truths == sizeof(std::uint64_t)) {
      return __builtin_bit_cast(std::uint64_t, truths) != 0;
    } else {
      struct Halves {
        typename VectorOf<std::int32_t, sizeof(Truths) / 2>::Type low, high;
      };
      const auto halves = __builtin_bit_cast(Halves, truths);
      return any(halves.low | halves.high);
    }
  }

 private:
  // Each of these gives a lane's source, among the lanes of two vectors.
  static constexpr std::ptrdiff_t one_back(int lane) { return lanes - 1 + lane; }
  static constexpr std::ptrdiff_t backward(int lane) { return lanes - lane; }
  template <int First>
  static constexpr std::ptrdiff_t zip(int lane) {
    return First + lane / 2 + lane % 2 * lanes;
  }
  template <int Part>
  static constexpr std::ptrdiff_t unzip(int lane) {
    return 2 * lane + Part;
  }
  template <int Size, int First>
  static constexpr std::ptrdiff_t blocks(int lane) {
    return First + ((lane & Size) == 0 ? lane : lanes + lane - Size);
  }

  template <int... Lane>
  static Floats narrowed(Doubles low, Doubles high, std::integer_sequence<int, Lane...>) {
    using Half = VectorOf<float, vector_bytes / 2>::Type;
    const Half first = __builtin_convertvector(low, Half);
    const Half second = __builtin_convertvector(high, Half);
    return Floats{first[Lane]..., second[Lane]...};
  }

  template <auto Source, int... Lane>
  static Floats shuffle(Floats first, Floats second, std::integer_sequence<int, Lane...>) {
#ifdef __clang__
    return __builtin_shufflevector(first, second, Source(Lane)...);
#else
    return __builtin_shuffle(first, second, Ints{int{Source(Lane)}...});
#endif
  }

  template <auto Source>
  static Floats shuffle(Floats first, Floats second) {
    return shuffle<Source>(first, second, std::make_integer_sequence<int, lanes>());
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
