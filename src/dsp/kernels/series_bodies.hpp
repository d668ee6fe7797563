// The kernels that build a table: the Fourier series of impulses, and its weights.
#pragma once

#include "dsp/kernels/fft_bodies.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class SeriesBodies : Scalars {
 public:
  static void add_impulses(const Geometric* impulses, int count, Planes<double> sums) {
    Terms series[impulse_group];
    for (int i = 0; i < impulse_group; ++i) series[i] = first_terms(impulses[i]);
    for (std::ptrdiff_t at = 0; at < count; at += double_lanes) {
      Value sum = Value::from(sums.real + at, sums.imag + at);
      for (Terms& terms : series) sum = sum + terms.next();
      sum.to(sums.real + at, sums.imag + at);
    }
  }

  // Two loops, so that the long chains of several impulses overlap.
  static void spread_impulses(const GridImpulse* impulses, int count, const double* window,
                              double* cells) {
    constexpr int batch = 16;
    for (; count > 0; count -= batch, impulses += batch) {
      const int size = count < batch ? count : batch;
      alignas(64) double weights[batch][series_taps];
      Value values[batch];
      for (int i = 0; i < size; ++i) {
        window_at(window, impulses[i].place, weights[i]);
        values[i] = first_terms(impulses[i].series).now;
      }
      for (int i = 0; i < size; ++i) {
        const Value value = values[i];
        double* cell = cells + impulses[i].first_cell * Value::width;
        for (const double weight : weights[i]) {
          (Value::from(cell) + value * weight).to(cell);
          cell += Value::width;
        }
      }
    }
  }

  static void transform_impulses(const CellFft<double>& fft, double* cells, int count,
                                 const double* boosts, Planes<double> series) {
    CellTransform<double>::run(fft, cells);
    const int* const places = fft.places;
    const std::ptrdiff_t last = fft.size - 1;
    for (std::ptrdiff_t at = 0, cell = -(count / 2); at < count * double_lanes;
         at += double_lanes, ++cell) {
      const Value value = Value::from(cells + places[cell & last] * Value::width);
      (value * boosts[cell < 0 ? -cell : cell]).to(series.real + at, series.imag + at);
    }
  }

  static void add_weighted(const BinWeights& shape, Planes<const double> series, int count,
                           Planes<double> sums) {
    const BinWeights weights = shape;  // A copy cannot alias the stores.
    Terms angles = first_terms(weights.taper);
    Doubles bins = lane_numbers<double>();
    for (std::ptrdiff_t at = 0; at < count; at += double_lanes, bins += double{double_lanes}) {
      Value term = Value::from(series.real + at, series.imag + at);
      if (weights.tapers) {
        const Doubles cosine = angles.next().real;
        const Doubles taper = 0.34 + cosine * (0.5 + 0.16 * cosine);
        term = weights.steps ? term * step_weight(weights, bins, taper) : term * taper;
      }
      if (at + double_lanes > count) term = term * ones_below(bins, count);
      store(load(sums.real + at) + term.real, sums.real + at);
      store(load(sums.imag + at) + term.imag, sums.imag + at);
    }
  }

 private:
  using Value = Cell<double>;

  /// Lanes hold successive terms of a geometric series.
  struct Terms {
    Value now;
    /// ratio^lanes
    Value step;

    Value next() {
      const Value terms = now;
      now = now * step;
      return terms;
    }
  };

  // Lane l takes ratio, ratio^2 or ratio^4 for each bit that is set in l.
  [[gnu::always_inline]] static Terms first_terms(const Geometric& series) {
    alignas(64) static constexpr double bits[3][max_double_lanes]{
        {0, 1, 0, 1, 0, 1, 0, 1}, {0, 0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 0, 1, 1, 1, 1}};
    Terms terms{Value::all(series.first_real, series.first_imag),
                Value::all(series.ratio_real, series.ratio_imag)};
    for (int bit = 0; 1 << bit < double_lanes; ++bit) {
      const Doubles set = load(bits[bit]);
      terms.now = terms.now * Value{terms.step.real * set + (1.0 - set), terms.step.imag * set};
      terms.step = terms.step * terms.step;
    }
    return terms;
  }

  [[gnu::always_inline]] static void window_at(const double* window, double place, double* out) {
    constexpr std::ptrdiff_t vectors = series_taps / double_lanes;
    Doubles sums[vectors];
    for (Doubles& sum : sums) sum = Doubles{};
    for (std::ptrdiff_t power = series_terms - 1; power >= 0; --power) {
      for (std::ptrdiff_t i = 0; i < vectors; ++i) {
        sums[i] = sums[i] * place + load(window + power * series_taps + i * double_lanes);
      }
    }
    for (std::ptrdiff_t i = 0; i < vectors; ++i) store(sums[i], out + i * double_lanes);
  }

  [[gnu::always_inline]] static Value step_weight(const BinWeights& weights, Doubles bins,
                                                  Doubles taper) {
    const Doubles decay = in_all_lanes(weights.decay);
    const Doubles speed = -6.283185307179586 * (weights.first_distance + bins);
    return Value{decay, speed} * (taper * weights.scale / (decay * decay + speed * speed));
  }

  static Doubles ones_below(Doubles numbers, int limit) {
    return numbers < static_cast<double>(limit) ? in_all_lanes(1.0) : Doubles{};
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
