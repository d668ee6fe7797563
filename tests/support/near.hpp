// Compares lists of numbers, and shows both when they differ.
#pragma once

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <ostream>
#include <vector>

namespace beatsynth::test {

/// `CHECK(values == Near{1, 2.5})`
struct Near {
  Near(std::initializer_list<double> expected) : values(expected) {}

  [[nodiscard]] Near within(double margin) const {
    Near wider = *this;
    wider.tolerance = margin;
    return wider;
  }

  friend bool operator==(const std::vector<double>& actual, const Near& near) {
    return std::ranges::equal(
        actual, near.values, [&](double a, double b) { return std::abs(a - b) <= near.tolerance; });
  }

  friend bool operator==(double actual, const Near& near) { return std::vector{actual} == near; }

  friend std::ostream& operator<<(std::ostream& out, const Near& near) {
    for (const double value : near.values) out << value << ' ';
    return out;
  }

  std::vector<double> values;
  /// For values that are exact but for rounding.
  double tolerance = 1e-9;
};

}  // namespace beatsynth::test
