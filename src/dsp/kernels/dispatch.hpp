// Which kernels this CPU can run.
#pragma once

#include <vector>

#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

/// From the slowest to the fastest.
std::vector<const Kernels*> runnable_kernels();

const Kernels& best_kernels();

}  // namespace beatsynth
