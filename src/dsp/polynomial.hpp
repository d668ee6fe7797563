// Polynomials that stand in for smooth functions, since vectors can evaluate them.
#pragma once

#include <functional>
#include <vector>

namespace beatsynth {

/// The coefficients, lowest power first, of the polynomial that meets `function` at the Chebyshev
/// points of [-1, 1]. It is within a few times the best possible error all over that range.
std::vector<double> fit_polynomial(int terms, const std::function<double(double)>& function);

}  // namespace beatsynth
