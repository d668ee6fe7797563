// The kernels for AVX-512 F, CD, DQ, BW and VL.
#include "dsp/kernels/kernel_bodies.hpp"

namespace beatsynth {

constinit const Kernels avx512_kernels = kernels_named("avx512");

}  // namespace beatsynth
