// The kernels that make the bands' envelopes, and bound the sound by them.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class EnvelopeBodies : Scalars {
 public:
  static void spread_cosines(const BandSpread& band, const WindowPolynomials& window,
                             Planes<float> grid) {
    if (band.singles != nullptr) return spread(band, band.singles, window, grid);
    spread(band, band.doubles, window, grid);
  }

  // The compiler vectorizes the inner loop.
  static float loudest_row(const EnvelopeBlock* groups, int bands) {
    float sums[2][group_hops]{};
    for (std::ptrdiff_t band = 0; band < bands; ++band) {
      for (std::ptrdiff_t group = 0; group < 2; ++group) {
        const EnvelopeBlock& block = groups[group * bands + band];
#pragma GCC unroll 1
        for (int row = 0; row < group_hops; ++row) {
          sums[group][row] += __builtin_sqrtf(block.real[row] * block.real[row] +
                                              block.imag[row] * block.imag[row]);
        }
      }
    }
    const float early = largest_of(sums[0]);
    const float late = largest_of(sums[1]);
    return early > late ? early : late;
  }

  static float loudest_probe(const EnvelopeBlock* groups, int bands, const float* weights) {
    float sums[group_probes]{};
    for (std::ptrdiff_t band = 0; band < bands; ++band) {
      alignas(64) float powers[group_probes];
      for (std::ptrdiff_t probe = 0; probe < group_probes; probe += lanes) {
        const auto early = weigh(groups[band], group_hops, weights + probe);
        const auto late = weigh(groups[bands + band], group_hops - 1,
                                weights + group_hops * group_probes + probe);
        const auto [real, imag] = early + late;
        store(real * real + imag * imag, powers + probe);
      }
#pragma GCC unroll 1
      for (int probe = 0; probe < group_probes; ++probe)
        sums[probe] += __builtin_sqrtf(powers[probe]);
    }
    return largest_of(sums);
  }

 private:
  static constexpr std::ptrdiff_t batch_size = 256;
  /// As wide as the window on every unit, and at any address.
  using Taps [[gnu::vector_size(window_taps * sizeof(float)), gnu::aligned(4), gnu::may_alias]] =
      float;

  struct alignas(64) Batch {
    float real[batch_size];
    float imag[batch_size];
    float turns[batch_size];
    float cycles_per_hop[batch_size];
    float place[batch_size];
    int first_point[batch_size];
  };

  template <class Real>
  static void spread(const BandSpread& band, const Real* parts, const WindowPolynomials& window,
                     Planes<float> grid) {
    Batch batch;
    for (std::ptrdiff_t first = 0; first < band.count; first += batch_size) {
      const std::ptrdiff_t count =
          band.count - first < batch_size ? band.count - first : batch_size;
      const std::ptrdiff_t ahead =
          first + 2 * count <= band.count ? first + count : band.count - count;
      locate(band, band.cycles + first, parts + 2 * first, count, batch);
      turn(window, count, batch);
      scatter(batch, count, window, grid, band.cycles + ahead, parts + 2 * ahead);
    }
  }

  // What needs double precision. The compiler vectorizes this loop and the next.
  template <class Real>
  static void locate(const BandSpread band, const double* __restrict all_cycles,
                     const Real* __restrict parts, std::ptrdiff_t count, Batch& __restrict batch) {
    const double points = band.grid_points;
    for (std::ptrdiff_t i = 0; i < count; ++i) {
      const double cycles = all_cycles[i];
      const double distance = cycles - band.carrier_cycles;
      const double turns =
          distance * band.share + (past_whole(cycles) * band.laps - band.carrier_turns);
      const double cycles_per_hop = distance * band.share_per_hop;
      const double position = (0.5 + cycles_per_hop) * points;
      const int point = static_cast<int>(position);
      batch.real[i] = static_cast<float>(parts[2 * i]);
      batch.imag[i] = static_cast<float>(parts[2 * i + 1]);
      batch.turns[i] = static_cast<float>(past_whole(turns));
      batch.cycles_per_hop[i] = static_cast<float>(cycles_per_hop);
      batch.place[i] = static_cast<float>(2 * (position - point) - 1);
      batch.first_point[i] = point - (window_taps / 2 - 1);
    }
  }

  // The boost is for the interpolation between hops that comes later.
  static void turn(const WindowPolynomials& __restrict window, std::ptrdiff_t count,
                   Batch& __restrict batch) {
    for (std::ptrdiff_t i = 0; i < count; ++i) {
      const float x = 32 * batch.cycles_per_hop[i] * batch.cycles_per_hop[i] - 1;
      float boost = window.boost[window_terms - 1];
      for (int power = window_terms - 2; power >= 0; --power)
        boost = boost * x + window.boost[power];
      const float to_quarter = 0.25F - __builtin_fabsf(batch.turns[i]);
      const float real = boost * sine(to_quarter);
      const float imag =
          boost * sine(__builtin_copysignf(0.25F - __builtin_fabsf(to_quarter), batch.turns[i]));
      const float new_real = batch.real[i] * real - batch.imag[i] * imag;
      batch.imag[i] = batch.real[i] * imag + batch.imag[i] * real;
      batch.real[i] = new_real;
    }
  }

  // Leaps through the batch, since a load that overlaps a part of a recent store has to wait.
  // Meanwhile the next batch comes from memory.
  template <class Real>
  static void scatter(const Batch& batch, std::ptrdiff_t count, const WindowPolynomials& window,
                      Planes<float> grid, const double* next_cycles, const Real* next_parts) {
    constexpr std::ptrdiff_t leap = 16;
    Taps powers[window_terms];
    for (int power = 0; power < window_terms; ++power)
      powers[power] = *reinterpret_cast<const Taps*>(window.weights[power]);
    for (std::ptrdiff_t start = 0; start < leap; ++start) {
      for (std::ptrdiff_t i = start; i < count; i += leap, next_parts += 2) {
        __builtin_prefetch(next_cycles++);
        __builtin_prefetch(next_parts);
        Taps weights = powers[window_terms - 1];
        for (int power = window_terms - 2; power >= 0; --power)
          weights = weights * batch.place[i] + powers[power];
        const std::ptrdiff_t point = batch.first_point[i];
        *reinterpret_cast<Taps*>(grid.real + point) += weights * batch.real[i];
        *reinterpret_cast<Taps*>(grid.imag + point) += weights * batch.imag[i];
      }
    }
  }

  [[gnu::always_inline]] static Cell<float> weigh(const EnvelopeBlock& block, int rows,
                                                  const float* weights) {
    auto sum = Cell<float>::all(0, 0);
    for (std::ptrdiff_t row = 0; row < rows; ++row) {
      sum = sum +
            Cell<float>::all(block.real[row], block.imag[row]) * load(weights + row * group_probes);
    }
    return sum;
  }

  template <std::size_t Count>
  static float largest_of(const float (&values)[Count]) {
    float largest = 0;
    for (const float value : values) largest = value > largest ? value : largest;
    return largest;
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
