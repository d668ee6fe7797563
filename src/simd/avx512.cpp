// The kernels for AVX-512 F, DQ, BW and VL.
#include "simd/kernel_bodies.hpp"

namespace beatsynth {

constinit const Kernels avx512_kernels = KernelBodies<xsimd::default_arch>::named("avx512");

}  // namespace beatsynth
