// Small arithmetic that the standard library lacks.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace beatsynth {

/// The remainder from 0 to divisor - 1, also of a negative value. The divisor is above 0.
constexpr std::int64_t floor_modulo(std::int64_t value, std::int64_t divisor) {
  const std::int64_t rest = value % divisor;
  return rest < 0 ? rest + divisor : rest;
}

constexpr std::int64_t floor_divide(std::int64_t value, std::int64_t divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

/// With an even count it is the upper middle value. Reorders the values, which must not be empty.
inline double median(std::span<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

/// As std::rint up to 2^51 either way, and several times quicker without SSE4.
constexpr double nearest_whole(double value) { return (value + 0x1.8p52) - 0x1.8p52; }

}  // namespace beatsynth
