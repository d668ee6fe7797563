// The Kaiser-Bessel window, which interpolates between the points of a twice oversampled grid, and
// the polynomial fit that lets vector code evaluate such functions.
#pragma once

#include <functional>
#include <vector>

namespace beatsynth {

/// The weights add up to 1. Each tap lowers the aliases by about 17 dB.
class Kaiser {
 public:
  explicit Kaiser(int taps);

  /// The weight of a tap, as a polynomial of the place between the two middle taps, from -1 to 1.
  [[nodiscard]] std::vector<double> polynomial(int tap, int terms) const;
  /// Undoes the window's loss at a frequency of up to 1/4 cycle per point, either way.
  [[nodiscard]] double boost(double cycles_per_point) const;

 private:
  [[nodiscard]] double transform(double cycles_per_point) const;

  double taps_;
  double beta_;
  double area_;
};

/// The coefficients, lowest power first, of the polynomial that meets `function` at the Chebyshev
/// points of [-1, 1]. It is within a few times the best possible error all over that range.
std::vector<double> fit_polynomial(int terms, const std::function<double(double)>& function);

}  // namespace beatsynth
