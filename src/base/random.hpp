// Seeded random numbers that are the same with every standard library.
#pragma once

#include <cstdint>
#include <random>

namespace beatsynth {

class UniformRandom {
 public:
  explicit UniformRandom(std::uint64_t seed) : engine_(seed) {}

  /// From 0 up to 1.
  double operator()() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

 private:
  std::mt19937_64 engine_;
};

}  // namespace beatsynth
