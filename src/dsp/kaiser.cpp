#include "dsp/kaiser.hpp"

#include <cmath>
#include <numbers>

#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Ends the main lobe just short of 3/4 cycle per point, where the first alias begins.
constexpr double beta_per_tap = 2.33;

// I0(sqrt(square)), by its power series.
double bessel_of_root(double square) {
  double sum = 1;
  double term = 1;
  for (int k = 1; term > 1e-17 * sum; ++k) {
    term *= square / (4 * k * k);
    sum += term;
  }
  return sum;
}

}  // namespace

Kaiser::Kaiser(int taps) : taps_(taps), beta_(beta_per_tap * taps), area_(transform(0)) {}

std::vector<double> Kaiser::polynomial(int tap, int terms) const {
  return fit_polynomial(terms, [&](double place) {
    const double to_edge = (place + taps_ - 1 - 2 * tap) / taps_;
    return bessel_of_root(beta_ * beta_ * (1 - to_edge * to_edge)) / area_;
  });
}

double Kaiser::boost(double cycles_per_point) const { return area_ / transform(cycles_per_point); }

double Kaiser::transform(double cycles_per_point) const {
  const double angle = std::numbers::pi * taps_ * cycles_per_point;
  const double root = std::sqrt(beta_ * beta_ - angle * angle);
  return taps_ * std::sinh(root) / root;
}

// Bjorck and Pereyra: Newton's divided differences, then multiplied out, both in place.
std::vector<double> fit_polynomial(int terms, const std::function<double(double)>& function) {
  std::vector<double> points(terms);
  std::vector<double> values(terms);
  for (int i = 0; i < terms; ++i) {
    points[i] = unit_phasor((i + 0.5) / (2 * terms)).real();
    values[i] = function(points[i]);
  }
  for (int order = 1; order < terms; ++order) {
    for (int i = terms - 1; i >= order; --i)
      values[i] = (values[i] - values[i - 1]) / (points[i] - points[i - order]);
  }
  for (int order = terms - 2; order >= 0; --order) {
    for (int i = order; i < terms - 1; ++i) values[i] -= points[order] * values[i + 1];
  }
  return values;
}

}  // namespace beatsynth
