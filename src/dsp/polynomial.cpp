// Polynomials that stand in for smooth functions, since vectors can evaluate them.
#include "dsp/kaiser.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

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
