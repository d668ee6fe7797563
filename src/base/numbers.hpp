// Small arithmetic that the standard library lacks.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace beatsynth {

/// From 0 to divisor - 1. The divisor is above 0.
constexpr std::int64_t floor_modulo(std::int64_t value, std::int64_t divisor) {
  const std::int64_t rest = value % divisor;
  return rest < 0 ? rest + divisor : rest;
}

constexpr std::int64_t floor_divide(std::int64_t value, std::int64_t divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

/// Of an even count, the upper of the two. It reorders the values, of which there must be one.
inline double median(std::span<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace beatsynth
