// The kernel that reads a room's spectrum between the points of its grid.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class RoomBodies : Scalars {
 public:
  // A long loop has many rows between two points. They fill the lanes, and share a polynomial.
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

    alignas(64) float terms[window_terms][lanes];
    std::ptrdiff_t fitted = -gaps_at_once;
    for (std::ptrdiff_t first = 0, end = 0; first < count; first = end) {
      const std::ptrdiff_t gap = below[first];
      while (below[end] == gap) ++end;
      if (gap < fitted || gap >= fitted + gaps_at_once) {
        fitted = gap;
        fit_gaps(*grid.window, grid.points + response_parts * gap, terms);
      }
      evaluate(terms[0] + response_parts * (gap - fitted), places, first, end, out);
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
  static constexpr std::ptrdiff_t gaps_at_once = lanes / response_parts;

  // The polynomials of each part in successive gaps between the points. The window is symmetric, so
  // even powers take the sum of two taps, and odd ones their difference.
  [[gnu::noinline]] static void fit_gaps(const WindowPolynomials& window, const float* points,
                                         float (&terms)[window_terms][lanes]) {
    Floats sums[window_terms]{};
    for (std::ptrdiff_t tap = 0; tap < window_taps / 2; ++tap) {
      const Floats early = load(points + response_parts * tap);
      const Floats late = load(points + response_parts * (window_taps - 1 - tap));
      for (int power = 0; power < window_terms; ++power)
        sums[power] += (power % 2 == 0 ? early + late : early - late) * window.weights[power][tap];
    }
    for (int power = 0; power < window_terms; ++power) store(sums[power], terms[power]);
  }

  // A later gap overwrites what the last vector has too much.
  [[gnu::always_inline]] static void evaluate(const float* terms, const float* places,
                                              std::ptrdiff_t first, std::ptrdiff_t end,
                                              Responses& out) {
    for (std::ptrdiff_t at = first; at < end; at += lanes) {
      const Floats x = load(places + at);
      for (int part = 0; part < response_parts; ++part) {
        Floats sum = in_all_lanes(terms[(window_terms - 1) * lanes + part]);
        for (int power = window_terms - 2; power >= 0; --power)
          sum = sum * x + terms[power * lanes + part];
        store(sum, out.parts[part] + at);
      }
    }
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
