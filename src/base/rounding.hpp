// Division that rounds down on both sides of zero, where the operators round toward it.
#pragma once

#include <cstdint>

namespace beatsynth {

/// From 0 to divisor - 1. The divisor is above 0.
constexpr std::int64_t floor_modulo(std::int64_t value, std::int64_t divisor) {
  const std::int64_t rest = value % divisor;
  return rest < 0 ? rest + divisor : rest;
}

constexpr std::int64_t floor_divide(std::int64_t value, std::int64_t divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

}  // namespace beatsynth
