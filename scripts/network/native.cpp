// What the training calls from Python: the program's own image of a sound, and a layer's sums and
// gradients. It is compiled for the machine that trains.
#include <algorithm>
#include <cstddef>
#include <cstring>

#include "transcription/network.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace {

using Index = std::ptrdiff_t;

#if defined(__AVX512F__)
constexpr Index lanes = 16;
#elif defined(__AVX__)
constexpr Index lanes = 8;
#else
constexpr Index lanes = 4;
#endif
using Floats = float __attribute__((vector_size(lanes * sizeof(float))));

constexpr Index channels = 32;
// The rows whose sums, two vectors each, fit into the registers.
constexpr Index rows = lanes == 16 ? 12 : 6;
constexpr Index keys = beatsynth::KeyImage::keys;
// A frame's keys are followed by as many zeros as any tap reaches.
constexpr Index frame_size = (keys + 48) * channels;

Floats load(const float* from) {
  Floats values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

void store(float* to, Floats values) { std::memcpy(to, &values, sizeof values); }

// sums[row] += values(row)[at] * factors, for two vectors of factors.
template <class Rows>
void add_products(Floats (&sums)[2 * rows], Rows values, Index at, const float* factors) {
  const Floats low = load(factors);
  const Floats high = load(factors + lanes);
#pragma GCC unroll 12
  for (Index row = 0; row < rows; ++row) {
    sums[2 * row] += values(row)[at] * low;
    sums[2 * row + 1] += values(row)[at] * high;
  }
}

void store_gated(Floats sum, Index at, const float* base, const float* gate, float* output) {
  if (base) sum += load(base + at);
  if (gate) sum = (gate == output ? sum : load(gate + at)) > 0 ? sum : 0;
  store(output + at, sum);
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
  for (Index block = 0; block < frames * keys / rows; ++block) {
    const Index frame = block * rows / keys;
    const Index at = frame * frame_size + block * rows % keys * channels;
    for (Index first = 0; first < channels; first += 2 * lanes) {
      Floats sums[2 * rows]{};
      for (Index tap = 0; tap < taps; ++tap) {
        const auto cells = [&](Index row) { return input + at + offsets[tap] + row * channels; };
#pragma GCC unroll 1
        for (Index channel = 0; channel < channels; ++channel)
          add_products(sums, cells, channel,
                       weights + (tap * channels + channel) * channels + first);
      }
#pragma GCC unroll 24
      for (Index i = 0; i < 2 * rows; ++i) {
        const Index channel = first + i % 2 * lanes;
        const Index to = at + i / 2 * channels + channel;
        store_gated(sums[i] + load(biases + frame * channels + channel), to, base, gate, output);
      }
    }
  }
}

/// Adds the gradient of the weights, given that of the output.
void correlate(Index frames, const float* input, Index taps, const Index* offsets,
               const float* slopes, float* gradient) {
  const Index count = taps * channels;
  for (Index at = 0; at < frames * frame_size; at += frame_size) {
    for (Index top = 0; top < count; top += rows) {
      // Rows past the matrix repeat its last one, and are dropped.
      const float* starts[rows];
      for (Index row = 0; row < rows; ++row) {
        const Index known = std::min(top + row, count - 1);
        starts[row] = input + at + offsets[known / channels] + known % channels;
      }
      const auto values = [&](Index row) { return starts[row]; };
      for (Index first = 0; first < channels; first += 2 * lanes) {
        Floats sums[2 * rows]{};
        for (Index cell = 0; cell < keys * channels; cell += channels)
          add_products(sums, values, cell, slopes + at + cell + first);
#pragma GCC unroll 24
        for (Index i = 0; i < 2 * rows; ++i) {
          if (top + i / 2 >= count) continue;
          float* to = gradient + (top + i / 2) * channels + first + i % 2 * lanes;
          store(to, load(to) + sums[i]);
        }
      }
    }
  }
}

/// For each frame and channel: the sum over the keys, the largest value, and its key.
void summarise(Index frames, const float* input, float* sums, float* largest, float* places) {
  for (Index i = 0; i < frames * channels; i += lanes) {
    const float* values = input + i / channels * frame_size + i % channels;
    Floats sum{};
    Floats top = load(values);
    Floats place{};
    for (Index key = 0; key < keys; ++key) {
      const Floats value = load(values + key * channels);
      sum += value;
      place = value > top ? Floats{} + static_cast<float>(key) : place;
      top = value > top ? value : top;
    }
    store(sums + i, sum);
    store(largest + i, top);
    store(places + i, place);
  }
}
}
// NOLINTEND(modernize-avoid-c-arrays)
