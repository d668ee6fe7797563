// The kernels, written once for the widest vectors that the including file is compiled for. They
// are local to that file, so no two instruction sets share a symbol; for the same reason they use C
// arrays, not std::array. Only what xsimd 7 has in common with its successors is used.
#pragma once

#include <xsimd/xsimd.hpp>

#include "simd/kernels.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class KernelBodies {
 public:
  static constexpr Kernels named(const char* name) {
    return {name, lanes, mix_carriers, blend_rows, add_impulses, peak, quantize_16};
  }

 private:
  using Floats = xsimd::simd_type<float>;
  using Doubles = xsimd::simd_type<double>;
  static constexpr std::ptrdiff_t lanes = Floats::size;
  static constexpr std::ptrdiff_t double_lanes = Doubles::size;

  // A register tile of mix_rows by two vectors: eight sums, enough to hide the FMA's latency.
  using Tile = Floats[mix_rows][2];

  [[gnu::always_inline]] static void sum_bands(const CarrierMix& mix, std::ptrdiff_t first,
                                               std::ptrdiff_t end, std::ptrdiff_t column,
                                               Tile& sums) {
    for (auto& row : sums) row[0] = row[1] = Floats(0.0F);
    for (std::ptrdiff_t band = first; band < end; ++band) {
      for (std::ptrdiff_t part = 0; part < 2; ++part) {
        const float* carrier = mix.carriers + (2 * band + part) * mix.hop + column;
        const Floats left = xsimd::load_aligned(carrier);
        const Floats right = xsimd::load_aligned(carrier + lanes);
        for (int row = 0; row < mix_rows; ++row) {
          const Floats envelope(mix.envelopes[2 * (band * mix_rows + row) + part]);
          sums[row][0] = xsimd::fma(envelope, left, sums[row][0]);
          sums[row][1] = xsimd::fma(envelope, right, sums[row][1]);
        }
      }
    }
  }

  static void mix_carriers(const CarrierMix& job, float* rows) {
    const CarrierMix mix = job;  // A copy cannot alias the stores.
    for (std::ptrdiff_t column = 0; column < mix.hop; column += 2 * lanes) {
      Tile even;
      Tile odd;
      sum_bands(mix, 0, mix.even_bands, column, even);
      sum_bands(mix, mix.even_bands, mix.bands, column, odd);
      for (std::ptrdiff_t row = 0; row < mix_rows; ++row) {
        for (int half = 0; half < 2; ++half) {
          float* out = rows + 2 * row * mix.hop + column + half * lanes;
          (even[row][half] + odd[row][half]).store_aligned(out);
          (even[row][half] - odd[row][half]).store_aligned(out + mix.hop);
        }
      }
    }
  }

  static void blend_rows(const float* const* rows, const float* window, int hop, float* out) {
    const float* row[window_taps];
    for (int tap = 0; tap < window_taps; ++tap) row[tap] = rows[tap];
    for (std::ptrdiff_t column = 0; column < hop; column += lanes) {
      Floats sum(0.0F);
      for (std::ptrdiff_t tap = 0; tap < window_taps; ++tap) {
        sum = xsimd::fma(xsimd::load_aligned(window + tap * hop + column),
                         xsimd::load_aligned(row[tap] + column), sum);
      }
      sum.store_unaligned(out + column);
    }
  }

  template <class T>
  [[gnu::always_inline]] static void rotate(T& real, T& imag, T by_real, T by_imag) {
    const T new_real = real * by_real - imag * by_imag;
    imag = real * by_imag + imag * by_real;
    real = new_real;
  }

  // Lanes hold successive terms, and each step multiplies them by ratio^lanes.
  static void add_impulses(const Impulse* impulses, int count, double* real, double* imag) {
    Doubles term_real[impulse_group];
    Doubles term_imag[impulse_group];
    Doubles step_real[impulse_group];
    Doubles step_imag[impulse_group];
    for (int i = 0; i < impulse_group; ++i) {
      const Impulse& impulse = impulses[i];
      double powers[2][double_lanes];
      double power_real = 1;
      double power_imag = 0;
      for (int lane = 0; lane < double_lanes; ++lane) {
        powers[0][lane] = power_real;
        powers[1][lane] = power_imag;
        rotate(power_real, power_imag, impulse.ratio_real, impulse.ratio_imag);
      }
      term_real[i] = xsimd::load_unaligned(powers[0]);
      term_imag[i] = xsimd::load_unaligned(powers[1]);
      rotate(term_real[i], term_imag[i], Doubles(impulse.first_real), Doubles(impulse.first_imag));
      step_real[i] = Doubles(power_real);
      step_imag[i] = Doubles(power_imag);
    }
    for (std::ptrdiff_t at = 0; at < count; at += double_lanes) {
      Doubles sum_real = xsimd::load_aligned(real + at);
      Doubles sum_imag = xsimd::load_aligned(imag + at);
      for (int i = 0; i < impulse_group; ++i) {
        sum_real += term_real[i];
        sum_imag += term_imag[i];
        rotate(term_real[i], term_imag[i], step_real[i], step_imag[i]);
      }
      sum_real.store_aligned(real + at);
      sum_imag.store_aligned(imag + at);
    }
  }

  // Magnitudes order like their bit patterns, with NaN on top. The compiler vectorizes this loop
  // and the next.
  static float peak(const float* samples, std::size_t count) {
    std::int32_t largest = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const std::int32_t magnitude = __builtin_bit_cast(std::int32_t, samples[i]) & INT32_MAX;
      largest = magnitude > largest ? magnitude : largest;
    }
    return __builtin_bit_cast(float, largest);
  }

  // Adding 1.5 * 2^23 leaves the nearest integer in the low bits.
  static void quantize_16(const float* samples, std::size_t count, float scale, std::int16_t* out) {
    constexpr float shift = 0x1.8p23F;
    constexpr std::int32_t shift_bits = 0x4B400000;
    for (std::size_t i = 0; i < count; ++i) {
      const std::int32_t value =
          __builtin_bit_cast(std::int32_t, samples[i] * scale + shift) - shift_bits;
      out[i] = static_cast<std::int16_t>(value < INT16_MAX ? value : INT16_MAX);
    }
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
