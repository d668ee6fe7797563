// The kernels that add the grains of instruments' notes to a subband's grid.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class GrainBodies : Scalars {
 public:
  static void add_partial_grains(const Grain* grains, std::ptrdiff_t count,
                                 const Planes<float>* grids, int channels) {
    for (const Grain* grain = grains; grain < grains + count; ++grain) {
      alignas(64) float real[grain_size];
      alignas(64) float imag[grain_size];
      turn(*grain, real, imag);
      add(*grain, {real, imag}, grids, channels);
    }
  }

  static void add_noise_grains(const Grain* grains, std::ptrdiff_t count,
                               const Planes<float>* grids, int channels) {
    for (const Grain* grain = grains; grain < grains + count; ++grain)
      add(*grain, grain->noise, grids, channels);
  }

 private:
  // sin^2(pi * i / grain_size): each half completes the other to 1.
  alignas(64) static constexpr float window[grain_size]{
      0, 0.03806023F, 0.14644661F, 0.30865828F, 0.5F, 0.69134172F, 0.85355339F, 0.96193977F,
      1, 0.96193977F, 0.85355339F, 0.69134172F, 0.5F, 0.30865828F, 0.14644661F, 0.03806023F};
  alignas(64) static constexpr float from_middle[grain_size]{-8, -7, -6, -5, -4, -3, -2, -1,
                                                             0,  1,  2,  3,  4,  5,  6,  7};

  // The compiler vectorizes this loop.
  [[gnu::always_inline]] static void turn(const Grain& grain, float* __restrict real,
                                          float* __restrict imag) {
    constexpr float shift = 0x1.8p23F;  // Adding it rounds to a whole number.
#pragma GCC unroll 1
    for (int i = 0; i < grain_size; ++i) {
      const float whole = grain.turns + grain.step * from_middle[i];
      const float turns = whole - ((whole + shift) - shift);
      const float to_quarter = 0.25F - __builtin_fabsf(turns);
      real[i] = sine(to_quarter);
      imag[i] = sine(__builtin_copysignf(0.25F - __builtin_fabsf(to_quarter), turns));
    }
  }

  /// One hop at a time on every unit, so that a load meets the very store before it.
  using Hop [[gnu::vector_size(grain_hop * sizeof(float)), gnu::aligned(4), gnu::may_alias]] =
      float;

  [[gnu::always_inline]] static void add(const Grain grain, Planes<const float> signal,
                                         const Planes<float>* grids, int channels) {
    for (int at = 0; at < grain_size; at += grain_hop) {
      const Hop level = *reinterpret_cast<const Hop*>(window + at) *
                        *reinterpret_cast<const Hop*>(grain.levels + at);
      const Hop real = level * *reinterpret_cast<const Hop*>(signal.real + at);
      const Hop imag = level * *reinterpret_cast<const Hop*>(signal.imag + at);
      *reinterpret_cast<Hop*>(grids[0].real + grain.first + at) += real * grain.left;
      *reinterpret_cast<Hop*>(grids[0].imag + grain.first + at) += imag * grain.left;
      if (channels == 1) continue;
      *reinterpret_cast<Hop*>(grids[1].real + grain.first + at) += real * grain.right;
      *reinterpret_cast<Hop*>(grids[1].imag + grain.first + at) += imag * grain.right;
    }
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
