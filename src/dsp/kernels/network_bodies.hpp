// The kernels of the network that finds notes.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class NetworkBodies : Scalars {
 public:
  static void largest_channels(const float* input, int cells, float* largest) {
    for (std::ptrdiff_t first = 0; first < cell_channels; first += lanes) {
      Floats top = load(input + first);
      for (std::ptrdiff_t cell = 1; cell < cells; ++cell) {
        const Floats values = load(input + cell * cell_channels + first);
        top = values > top ? values : top;
      }
      store(top, largest + first);
    }
  }

  static void add_taps(const Taps& taps, const float* input, int cells, float* output) {
    for (std::ptrdiff_t cell = 0; cell < cells; cell += run) {
      for (std::ptrdiff_t first = 0; first < cell_channels; first += 2 * lanes)
        add_run(taps, input + cell * cell_channels, first, output + cell * cell_channels + first);
    }
  }

 private:
  // The cells whose sums, two vectors each, fit into the registers.
  static constexpr std::ptrdiff_t run = lanes == max_float_lanes ? cell_run : cell_run / 2;

  static void add_run(const Taps& taps, const float* input, std::ptrdiff_t first, float* output) {
    Floats low[run];
    Floats high[run];
#pragma GCC unroll 12
    for (std::ptrdiff_t i = 0; i < run; ++i) {
      low[i] = load(output + i * cell_channels);
      high[i] = load(output + i * cell_channels + lanes);
    }
    const float* weights = taps.matrices + first;
    for (int tap = 0; tap < taps.count; ++tap) {
      const float* values = input + taps.offsets[tap];
#pragma GCC unroll 1
      for (int channel = 0; channel < cell_channels; ++channel, weights += cell_channels) {
        const Floats low_weights = load(weights);
        const Floats high_weights = load(weights + lanes);
#pragma GCC unroll 12
        for (std::ptrdiff_t i = 0; i < run; ++i) {
          const float value = values[i * cell_channels + channel];
          low[i] += value * low_weights;
          high[i] += value * high_weights;
        }
      }
    }
#pragma GCC unroll 12
    for (std::ptrdiff_t i = 0; i < run; ++i) {
      store(low[i], output + i * cell_channels);
      store(high[i], output + i * cell_channels + lanes);
    }
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
