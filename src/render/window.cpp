#include "render/window.hpp"

#include <numbers>

namespace beatsynth {
namespace {

// Ends the main lobe just short of 3/4 cycle per point, where the first alias begins.
constexpr double beta = 18.64;
constexpr double half_width = window_taps / 2.0;

// I0(beta * sqrt(1 - (x / half_width)^2)), by its power series.
double kaiser(double x) {
  const double z = beta * beta / 4 * (1 - x * x / (half_width * half_width));
  double sum = 1;
  double term = 1;
  for (int k = 1; term > 1e-12 * sum; ++k) {
    term *= z / (k * k);
    sum += term;
  }
  return sum;
}

double kaiser_transform(double cycles_per_point) {
  const double angle = std::numbers::pi * window_taps * cycles_per_point;
  const double root = std::sqrt(beta * beta - angle * angle);
  return window_taps * std::sinh(root) / root;
}

}  // namespace

Window::Window()
    : weights_([area = kaiser_transform(0)](std::size_t tap, double fraction) {
        return kaiser(fraction + taps_before - static_cast<double>(tap)) / area;
      }),
      boost_([area = kaiser_transform(0)](std::size_t /*function*/, double x) {
        return area / kaiser_transform(x / 4);
      }) {}

}  // namespace beatsynth
