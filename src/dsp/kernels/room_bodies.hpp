// The kernel that reads a room's spectrum between the points of its grid.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class RoomBodies : Scalars {
 public:
  // A long loop has many rows between two points. They fill the lanes, and share their taps.
  static void read_response(const ResponseGrid& response, const double* __restrict frequencies,
                            int count, Responses& __restrict out) {
    const ResponseGrid grid = response;  // A copy cannot alias the stores.
    alignas(64) float places[response_batch + max_float_lanes];
    alignas(64) int below[response_batch + 1];
    for (std::ptrdiff_t i = 0; i < count; ++i) {
      const double position = frequencies[i] * grid.points_per_unit;
      const bool is_inside = (position >= 0) & (position < grid.end);
      const double inside = is_inside ? position : grid.silent_point;
      below[i] = static_cast<int>(inside);
      places[i] = static_cast<float>(2 * (inside - below[i]) - 1);
    }
    store(Floats{}, places + count);
    below[count] = -1;

    for (std::ptrdiff_t first = 0, end = 0; first < count; first = end) {
      while (below[end] == below[first]) ++end;
      const float* const points = grid.points + std::ptrdiff_t{response_parts} * below[first];
      for (std::ptrdiff_t at = first; at < end; at += lanes)
        interpolate(*grid.window, points, load(places + at), out, at);
    }
  }

  static void apply_response(const Responses& responses, const ResponseMix& shares, int count,
                             float* __restrict left, float* __restrict right) {
    const ResponseMix mix = shares;  // A copy cannot alias the stores.
    const auto& parts = responses.parts;
    // The compiler vectorizes this loop.
    for (std::ptrdiff_t i = 0; i < count; ++i) {
      const float dry[]{left[2 * i], left[2 * i + 1], right[2 * i], right[2 * i + 1]};
      float wet[response_parts];
      for (int at = 0; at < response_parts; at += 2) {
        const float real = mix.own * dry[at] + mix.other * dry[2 - at];
        const float imag = mix.own * dry[at + 1] + mix.other * dry[3 - at];
        wet[at] = mix.direct * dry[at] + real * parts[at][i] - imag * parts[at + 1][i];
        wet[at + 1] = mix.direct * dry[at + 1] + real * parts[at + 1][i] + imag * parts[at][i];
      }
      left[2 * i] = wet[0];
      left[2 * i + 1] = wet[1];
      right[2 * i] = wet[2];
      right[2 * i + 1] = wet[3];
    }
  }

 private:
  // The window is symmetric, so two taps share the even and the odd half of a polynomial.
  [[gnu::always_inline]] static void interpolate(const WindowPolynomials& window,
                                                 const float* points, Floats places, Responses& out,
                                                 std::ptrdiff_t at) {
    const Floats squares = places * places;
    Floats sums[response_parts]{};
#pragma GCC unroll 4
    for (std::ptrdiff_t tap = 0; tap < window_taps / 2; ++tap) {
      Floats even = in_all_lanes(window.weights[window_terms - 2][tap]);
      Floats odd = in_all_lanes(window.weights[window_terms - 1][tap]);
      for (int power = window_terms - 4; power >= 0; power -= 2) {
        even = even * squares + window.weights[power][tap];
        odd = odd * squares + window.weights[power + 1][tap];
      }
      const float* const early = points + response_parts * tap;
      const float* const late = points + response_parts * (window_taps - 1 - tap);
      for (int part = 0; part < response_parts; ++part)
        sums[part] += (even + odd * places) * early[part] + (even - odd * places) * late[part];
    }
    for (int part = 0; part < response_parts; ++part) store(sums[part], out.parts[part] + at);
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
