// The kernels that touch every sample.
#pragma once

#include "dsp/kernels/shuffles.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class SampleBodies : Scalars {
 public:
  static void mix_carriers(const CarrierMatrix& carriers, const EnvelopeBlock* group, Rows rows) {
    const CarrierMatrix matrix = carriers;  // A copy cannot alias the stores.
    for (std::ptrdiff_t column = 0; column < rows.hop; column += 2 * lanes) {
      const float* values = matrix.values + 2 * column * matrix.bands;
      float* const out = rows.samples + column;
      mix_tile<0>(matrix, values, group, {out, rows.stride, rows.hop});
      mix_tile<tile_rows>(matrix, values, group, {out, rows.stride, rows.hop});
    }
  }

  static void blend_rows(Rows rows, const float* next_rows, const float* weights, float* out) {
    blend_alternate_hops<0>(rows, next_rows, weights, out);
    blend_alternate_hops<1>(rows, next_rows, weights, out);
  }

  static void sum_bent_cosines(const BentCosine* cosines, int count, double first, double step,
                               std::int64_t skipped, int frames, float* out) {
    constexpr std::ptrdiff_t vectors = max_float_lanes / double_lanes;
    for (std::ptrdiff_t at = 0; at < frames; at += max_float_lanes) {
      Doubles places[vectors];
      for (std::ptrdiff_t i = 0; i < vectors; ++i) {
        const auto frame = static_cast<double>(skipped + at + i * double_lanes);
        places[i] = first + (frame + lane_numbers<double>()) * step;
      }
      float sums[max_float_lanes]{};
      for (const BentCosine* cosine = cosines; cosine < cosines + count; ++cosine) {
        alignas(64) double turns[max_float_lanes];
        turns_at(*cosine, places, turns);
#pragma GCC unroll 1
        for (int i = 0; i < max_float_lanes; ++i) {
          sums[i] +=
              cosine->amplitude * sine(0.25F - __builtin_fabsf(static_cast<float>(turns[i])));
        }
      }
      for (int i = 0; i < max_float_lanes; ++i) out[at + i] = sums[i];
    }
  }

  static void mix(const float* first, const float* second, float share, std::size_t count,
                  float* out) {
    for (std::size_t i = 0; i < count; ++i) out[i] = first[i] + share * (second[i] - first[i]);
  }

  static void interleave(const float* left, const float* right, std::size_t count, float* out) {
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes)
      Shuffles::store_zipped(load(left + i), load(right + i), out + 2 * i);
    for (; i < count; ++i) {
      out[2 * i] = left[i];
      out[2 * i + 1] = right[i];
    }
  }

  static float dot_product(const float* first, const float* second, std::size_t count) {
    Floats sums{};
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) sums = sums + load(first + i) * load(second + i);
    alignas(64) float parts[lanes];
    store(sums, parts);
    for (std::ptrdiff_t half = lanes / 2; half > 0; half /= 2) {
      for (std::ptrdiff_t lane = 0; lane < half; ++lane) parts[lane] += parts[lane + half];
    }
    for (; i < count; ++i) parts[0] += first[i] * second[i];
    return parts[0];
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

  static void quantize_16(const float* samples, std::size_t count, float scale, std::int16_t* out) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::int32_t value = nearest_integer(samples[i], scale);
      out[i] = static_cast<std::int16_t>(value < INT16_MAX ? value : INT16_MAX);
    }
  }

  // The compiler vectorizes this loop and the next.
  static void round_with_carry(float* __restrict samples, std::size_t count, float scale,
                               const std::int8_t* __restrict taken, std::int8_t* __restrict left) {
    for (std::size_t i = 0; i < count; ++i) {
      const float exact = samples[i] * scale + static_cast<float>(taken[i]) * (1.0F / carry_parts);
      const float rounded = (exact + rounding_shift) - rounding_shift;
      left[i] = as_carry(exact - rounded);
      samples[i] = rounded * 0x1p-15F;
    }
  }

  static void find_carries(const float* __restrict samples, std::size_t count, float scale,
                           const std::int16_t* __restrict steps, std::int8_t* __restrict added) {
    for (std::size_t i = 0; i < count; ++i)
      added[i] = as_carry(static_cast<float>(steps[i]) - samples[i] * scale);
  }

 private:
  // Adding 1.5 * 2^23 leaves the nearest integer in the low bits.
  static constexpr float rounding_shift = 0x1.8p23F;

  static std::int32_t nearest_integer(float value, float scale) {
    return __builtin_bit_cast(std::int32_t, value * scale + rounding_shift) -
           __builtin_bit_cast(std::int32_t, rounding_shift);
  }

  // It stays under half a step, so that silence is still rounded to 0.
  static std::int8_t as_carry(float steps) {
    const std::int32_t parts = nearest_integer(steps, carry_parts);
    const std::int32_t capped = parts < INT8_MAX ? parts : INT8_MAX;
    return static_cast<std::int8_t>(capped > -INT8_MAX ? capped : -INT8_MAX);
  }

  // Eight sums in registers, enough to hide the FMA's latency.
  static constexpr std::ptrdiff_t tile_rows = 4;
  using Tile = Floats[tile_rows][2];

  [[gnu::always_inline]] static void sum_bands(const float* carriers, const EnvelopeBlock* group,
                                               std::ptrdiff_t first, std::ptrdiff_t end,
                                               std::ptrdiff_t first_row, Tile& sums) {
    for (auto& row : sums) row[0] = row[1] = Floats{};
    for (std::ptrdiff_t band = first; band < end; ++band) {
      for (std::ptrdiff_t part = 0; part < 2; ++part) {
        const float* carrier = carriers + (2 * band + part) * 2 * lanes;
        const float* envelope = (part == 0 ? group[band].real : group[band].imag) + first_row;
        const Floats left = load(carrier);
        const Floats right = load(carrier + lanes);
        for (int row = 0; row < tile_rows; ++row) {
          sums[row][0] += envelope[row] * left;
          sums[row][1] += envelope[row] * right;
        }
      }
    }
  }

  // The even bands' sums wait in the row, since the registers cannot hold both.
  template <std::ptrdiff_t FirstRow>
  [[gnu::always_inline]] static void mix_tile(const CarrierMatrix& matrix, const float* values,
                                              const EnvelopeBlock* group, Rows rows) {
    Tile sums;
    const auto each_sum = [&](auto take) {
      for (std::ptrdiff_t row = 0; row < tile_rows; ++row) {
        for (int half = 0; half < 2; ++half)
          take(sums[row][half], rows.samples + (FirstRow + row) * rows.stride + half * lanes);
      }
    };
    sum_bands(values, group, 0, matrix.even_bands, FirstRow, sums);
    each_sum([](Floats even, float* out) { store(even, out); });
    sum_bands(values, group, matrix.even_bands, matrix.bands, FirstRow, sums);
    each_sum([&](Floats odd, float* out) {
      const Floats even = load(out);
      store(even + odd, out);
      store(even - odd, out + rows.hop);
    });
  }

  // Hops of one parity read the same half of each row, so they share their loads.
  template <int Parity>
  static void blend_alternate_hops(Rows rows, const float* next_rows, const float* weights,
                                   float* out) {
    constexpr int hops = group_hops / 2;
    for (std::ptrdiff_t column = 0; column < rows.hop; column += lanes) {
      Floats taps[window_taps];
      for (int tap = 0; tap < window_taps; ++tap)
        taps[tap] = load(weights + column * window_taps + tap * lanes);
      Floats sums[hops];
      for (Floats& sum : sums) sum = Floats{};
#pragma GCC unroll 16
      for (int row = Parity; row < Parity + group_hops + window_taps - 2; ++row) {
        const float* group = row < group_hops ? rows.samples : next_rows;
        const Floats value =
            load(group + row % group_hops * rows.stride + Parity * rows.hop + column);
        for (int hop = 0; hop < hops; ++hop) {
          const int tap = row - Parity - 2 * hop;
          if (tap >= 0 && tap < window_taps) sums[hop] += taps[tap] * value;
        }
      }
      for (std::ptrdiff_t hop = 0; hop < hops; ++hop)
        store(sums[hop], out + (Parity + 2 * hop) * rows.hop + column);
    }
  }

  // Less the nearest whole turn.
  template <std::size_t Vectors>
  [[gnu::always_inline]] static void turns_at(const BentCosine& cosine,
                                              const Doubles (&places)[Vectors], double* turns) {
    Doubles sums[Vectors];
    for (Doubles& sum : sums) sum = in_all_lanes(cosine.turns[phase_terms - 1]);
    for (int power = phase_terms - 2; power >= 0; --power) {
      for (std::size_t i = 0; i < Vectors; ++i) sums[i] = sums[i] * places[i] + cosine.turns[power];
    }
    for (std::size_t i = 0; i < Vectors; ++i) store(past_whole(sums[i]), turns + i * double_lanes);
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
