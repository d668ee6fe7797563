// The kernels for the instructions that every CPU of its kind has: SSE2 or NEON.
#include "dsp/kernels/kernel_bodies.hpp"

namespace beatsynth {

constinit const Kernels baseline_kernels = kernels_named("baseline");

}  // namespace beatsynth
