#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {

std::vector<const Kernels*> runnable_kernels() {
  std::vector<const Kernels*> kernels{&baseline_kernels};
#ifdef BEATSYNTH_X86_KERNELS
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return kernels;
  kernels.push_back(&avx2_kernels);
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") &&
      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
      __builtin_cpu_supports("avx512vl")) {
    kernels.push_back(&avx512_kernels);
  }
#endif
  return kernels;
}

const Kernels& best_kernels() {
  static const Kernels& best = *runnable_kernels().back();
  return best;
}

}  // namespace beatsynth
