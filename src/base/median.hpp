// The middle one of some numbers.
#pragma once

#include <algorithm>
#include <span>

namespace beatsynth {

/// Of an even count, the upper of the two. It reorders the values, of which there must be one.
inline double median(std::span<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace beatsynth
