// What the training calls from Python: the program's own image of a sound, and a layer's sums and
// gradients. It is compiled for the machine that trains, and is fastest with AVX-512.
#include <algorithm>
#include <cstddef>
#include <cstring>

#include "transcription/key_image.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace {

using Index = std::ptrdiff_t;
using Half = float __attribute__((vector_size(64)));

constexpr Index channels = 32;
constexpr Index half = channels / 2;
constexpr Index keys = beatsynth::KeyImage::keys;
// A frame's keys are followed by as many zeros as any tap reaches.
constexpr Index frame_size = (keys + 48) * channels;

Half load(const float* from) {
  Half values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

void store(float* to, Half values) { std::memcpy(to, &values, sizeof values); }

// sums[row] += values[row * stride] * factors
template <Index Rows>
void add_products(Half (&sums)[2 * Rows], const float* values, Index stride, const float* factors) {
  const Half low = load(factors);
  const Half high = load(factors + half);
#pragma GCC unroll 16
  for (Index row = 0; row < Rows; ++row) {
    sums[2 * row] += values[row * stride] * low;
    sums[2 * row + 1] += values[row * stride] * high;
  }
}

}  // namespace

extern "C" {

void key_image(const float* samples, Index count, unsigned char* levels) {
  std::ranges::copy(beatsynth::KeyImage({samples, samples + count}, 0).levels, levels);
}

/// output = base + the frame's bias + the taps' sum, where `gate` is above 0. A tap is an offset in
/// the input. The base and the gate may be null, and the gate may be the output itself.
void convolve(Index frames, const float* input, Index taps, const Index* offsets,
              const float* weights, const float* biases, const float* base, const float* gate,
              float* output) {
  constexpr Index rows = 12;
  for (Index block = 0; block < frames * keys / rows; ++block) {
    const Index frame = block * rows / keys;
    const Index at = frame * frame_size + block * rows % keys * channels;
    Half sums[2 * rows]{};
    for (Index tap = 0; tap < taps; ++tap) {
      for (Index channel = 0; channel < channels; ++channel) {
        add_products<rows>(sums, input + at + offsets[tap] + channel, channels,
                           weights + (tap * channels + channel) * channels);
      }
    }
#pragma GCC unroll 24
    for (Index i = 0; i < 2 * rows; ++i) {
      Half sum = sums[i] + load(biases + frame * channels + i % 2 * half);
      if (base) sum += load(base + at + i * half);
      if (gate) sum = (gate == output ? sum : load(gate + at + i * half)) > 0 ? sum : 0;
      store(output + at + i * half, sum);
    }
  }
}

/// Adds the gradient of the weights, given that of the output.
void correlate(Index frames, const float* input, Index taps, const Index* offsets,
               const float* slopes, float* gradient) {
  constexpr Index rows = 8;
  for (Index at = 0; at < frames * frame_size; at += frame_size) {
    for (Index first = 0; first < taps * channels; first += rows) {
      const float* values = input + at + offsets[first / channels] + first % channels;
      Half sums[2 * rows]{};
      for (Index cell = 0; cell < keys * channels; cell += channels)
        add_products<rows>(sums, values + cell, 1, slopes + at + cell);
#pragma GCC unroll 16
      for (Index i = 0; i < 2 * rows; ++i) {
        float* to = gradient + first * channels + i * half;
        store(to, load(to) + sums[i]);
      }
    }
  }
}

/// For each frame and channel: the sum over the keys, the largest value, and its key.
void summarise(Index frames, const float* input, float* sums, float* largest, float* places) {
  for (Index i = 0; i < 2 * frames; ++i) {
    const float* values = input + i / 2 * frame_size + i % 2 * half;
    Half sum{};
    Half top = load(values);
    Half place{};
    for (Index key = 0; key < keys; ++key) {
      const Half value = load(values + key * channels);
      sum += value;
      place = value > top ? Half{} + static_cast<float>(key) : place;
      top = value > top ? value : top;
    }
    store(sums + i * half, sum);
    store(largest + i * half, top);
    store(places + i * half, place);
  }
}
}
// NOLINTEND(modernize-avoid-c-arrays)
