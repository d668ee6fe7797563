// The kernels for AVX2 and FMA.
#include "dsp/kernels/kernel_bodies.hpp"

namespace beatsynth {

constinit const Kernels avx2_kernels = kernels_named("avx2");

}  // namespace beatsynth
