#include "dsp/window.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/kaiser.hpp"

namespace beatsynth {

Window::Window() {
  const Kaiser window(window_taps);
  for (int tap = 0; tap < window_taps; ++tap) {
    const std::vector<double> weight = window.polynomial(tap, window_terms);
    for (int power = 0; power < window_terms; ++power)
      polynomials_.weights[power][tap] = static_cast<float>(weight[power]);
  }
  const std::vector<double> boost =
      fit_polynomial(window_terms, [&](double x) { return window.boost(std::sqrt((x + 1) / 32)); });
  for (int power = 0; power < window_terms; ++power)
    polynomials_.boost[power] = static_cast<float>(boost[power]);
}

float Window::weight(int tap, double fraction) const {
  const double place = 2 * fraction - 1;
  double sum = 0;
  for (int power = window_terms - 1; power >= 0; --power)
    sum = sum * place + polynomials_.weights[power][tap];
  return static_cast<float>(sum);
}

std::vector<float> Window::row_boosts(int rows, int grid_points) const {
  std::vector<float> boosts(rows);
  const float per_point = 1 / static_cast<float>(grid_points);
  for (int row = 0; row < rows; ++row) {
    const auto sign = static_cast<float>(1 - 2 * (row & 1));
    boosts[row] = sign * boost(static_cast<float>(row) * per_point - 0.25F);
  }
  return boosts;
}

Buffer<float> Window::blend_weights(int hop, int lanes) const {
  Buffer<float> weights(std::size_t{window_taps} * hop);
  const double share_per_frame = 1.0 / hop;
  float* out = weights.data();
  for (int first = 0; first < hop; first += lanes) {
    for (int tap = 0; tap < window_taps; ++tap) {
      for (int frame = first; frame < first + lanes; ++frame)
        *out++ = weight(tap, frame * share_per_frame);
    }
  }
  return weights;
}

Buffer<float> Window::probe_weights() const {
  Buffer<float> weights(std::size_t{group_hops + window_taps - 1} * group_probes);
  std::ranges::fill(weights.span(), 0);
  for (int probe = 0; probe < group_probes; ++probe) {
    const double hops = static_cast<double>(probe * group_hops) / (group_probes - 1);
    const int first_row = std::min(static_cast<int>(hops), group_hops - 1);
    for (int tap = 0; tap < window_taps; ++tap)
      weights[(first_row + tap) * group_probes + probe] = weight(tap, hops - first_row);
  }
  return weights;
}

}  // namespace beatsynth
