// The kernels for AVX-512 F, CD, DQ, BW and VL.
#include "simd/kernel_bodies.hpp"

namespace beatsynth {

constinit const Kernels avx512_kernels = KernelBodies::named("avx512");

}  // namespace beatsynth
