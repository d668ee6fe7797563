// Fourier transforms whose vectors never exchange lanes, so that one body serves every width.
#pragma once

#include "dsp/kernels/vectors.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

/// Decimation in frequency, in place, two radix-2 steps at a time.
template <class Real>
class CellTransform {
 public:
  // Goes depth first, so that all passes over a leaf find it in the first-level cache.
  static void run(const CellFft<Real>& fft, Real* cells) {
    const std::ptrdiff_t size = fft.size;
    std::ptrdiff_t leaf = size;
    while (leaf * width * sizeof(Real) > leaf_bytes) leaf /= 4;
    for (std::ptrdiff_t first = 0; first < size; first += leaf) {
      Real* const start = cells + first * width;
      for (std::ptrdiff_t block = size; block > leaf; block /= 4) {
        if ((first & (block - 1)) == 0) pass(start, block, block / 4, fft.twiddles);
      }
      std::ptrdiff_t block = leaf;
      for (; block > 4; block /= 4) pass(start, leaf, block / 4, fft.twiddles);
      if (block == 4) last_fours(start, leaf);
      if (block == 2) last_twos(start, leaf);
    }
  }

 private:
  using Value = Cell<Real>;
  static constexpr std::ptrdiff_t width = Value::width;
  static constexpr std::size_t leaf_bytes = 16 << 10;

  // The four results, in their natural order.
  [[gnu::always_inline]] static void butterfly(const Real* in, std::ptrdiff_t gap, Value* out) {
    const Value a = Value::load(in);
    const Value b = Value::load(in + gap);
    const Value c = Value::load(in + 2 * gap);
    const Value d = Value::load(in + 3 * gap);
    const Value even = a - c;
    const Value odd = b - d;
    out[0] = (a + c) + (b + d);
    out[1] = {even.real - odd.imag, even.imag + odd.real};
    out[2] = (a + c) - (b + d);
    out[3] = {even.real + odd.imag, even.imag - odd.real};
  }

  static void pass(Real* cells, std::ptrdiff_t count, std::ptrdiff_t quarter,
                   const Real* twiddles) {
    const std::ptrdiff_t gap = quarter * width;
    for (Real* block = cells; block < cells + count * width; block += 4 * gap) {
      const Real* w = twiddles + 6 * (quarter - 1);
      for (Real* at = block; at < block + gap; at += width, w += 6) {
        Value out[4];
        butterfly(at, gap, out);
        out[0].store(at);
        (out[2] * Value::all(w[2], w[3])).store(at + gap);
        (out[1] * Value::all(w[0], w[1])).store(at + 2 * gap);
        (out[3] * Value::all(w[4], w[5])).store(at + 3 * gap);
      }
    }
  }

  static void last_fours(Real* cells, std::ptrdiff_t count) {
    for (Real* at = cells; at < cells + count * width; at += 4 * width) {
      Value out[4];
      butterfly(at, width, out);
      out[0].store(at);
      out[2].store(at + width);
      out[1].store(at + 2 * width);
      out[3].store(at + 3 * width);
    }
  }

  static void last_twos(Real* cells, std::ptrdiff_t count) {
    for (Real* at = cells; at < cells + count * width; at += 2 * width) {
      const Value a = Value::load(at);
      const Value b = Value::load(at + width);
      (a + b).store(at);
      (a - b).store(at + width);
    }
  }
};

/// Lane l makes the results l, l + lanes, l + 2 * lanes and so on. Its input j is the short
/// transform, at l, of the points j, j + cells, j + 2 * cells ..., turned by w^(j * l).
class FftBodies : Scalars {
 public:
  static void transform_points(const PointFft& plan, Planes<const float> spectrum, float* cells) {
    const PointFft fft = plan;  // A copy cannot alias the stores.
    const std::ptrdiff_t size = fft.cells.size;
    for (std::ptrdiff_t first = 0; first < size; first += lanes) {
      // The rows lie a power of two apart, and would drive each other from the cache.
      alignas(64) float tile[lanes][Value::width];
      for (std::ptrdiff_t row = 0; row < lanes; ++row) {
        const std::ptrdiff_t at = first + row * size;
        Value::load(spectrum.real + at, spectrum.imag + at).store(tile[row]);
      }
      const Value coarse = Value::load(fft.coarse + 2 * first);
      for (std::ptrdiff_t column = 0; column < lanes; ++column) {
        const Value turn = coarse * Value::load(fft.fine + column * Value::width);
        (across(tile, column, fft.across) * turn).store(cells + (first + column) * Value::width);
      }
    }
    CellTransform<float>::run(fft.cells, cells);
  }

  static void collect_points(const CellFft<float>& fft, const float* cells, int first, int count,
                             Planes<float> signal) {
    const int* const places = fft.places;
    const std::ptrdiff_t last = fft.size - 1;
    for (std::ptrdiff_t at = 0, cell = first / lanes; at < count; at += lanes, ++cell) {
      Value::load(cells + places[cell & last] * Value::width)
          .store(signal.real + at, signal.imag + at);
    }
  }

  // Two real rows a and b are the parts of one signal a + i b. Most of its bins may be empty, so
  // each band goes straight to the inputs of the lanes: at its bin, and mirrored at minus that.
  static void transform_carriers(const CarrierBins& carriers, const EnvelopeBlock* group,
                                 float* cells, Rows rows) {
    const CarrierBins bins = carriers;  // A copy cannot alias the stores.
    const std::ptrdiff_t last = bins.cells.size - 1;
    const auto add = [&](std::ptrdiff_t bin, Value value) {
      float* const cell = cells + (bin & last) * Value::width;
      (Value::load(cell) + value).store(cell);
    };
    for (std::ptrdiff_t row = 0; row < group_hops; row += 2) {
      __builtin_memset(cells, 0, bins.cells.size * sizeof(Value));
      for (std::ptrdiff_t band = 0; band < bins.bands; ++band) {
        const EnvelopeBlock& block = group[band];
        const Value turn = Value::load(bins.turns + band * Value::width);
        const Value a = Value::all(block.real[row], block.imag[row]) * turn;
        const Value b = Value::all(block.real[row + 1], block.imag[row + 1]) * turn;
        const std::ptrdiff_t bin = bins.numbers[band];
        add(bin, {a.real - b.imag, b.real + a.imag});
        add(-bin, {a.real + b.imag, b.real - a.imag});
      }
      CellTransform<float>::run(bins.cells, cells);
      float* const samples = rows.samples + row * rows.stride;
      collect_points(bins.cells, cells, 0, 2 * rows.hop, {samples, samples + rows.stride});
    }
  }

 private:
  using Value = Cell<float>;

  // Rows half a transform apart differ only by the sign in odd lanes.
  [[gnu::always_inline]] static Value across(const float (&tile)[lanes][Value::width],
                                             std::ptrdiff_t column, const float* factors) {
    const Floats signs = xsimd::load_aligned(factors + lanes / 2 * Value::width);
    const auto pair = [&](std::ptrdiff_t row) {
      const float* low = &tile[row][column];
      const float* high = &tile[row + lanes / 2][column];
      return Value::all(low[0], low[lanes]) + Value::all(high[0], high[lanes]) * signs;
    };
    Value sum = pair(0);
    for (std::ptrdiff_t row = 1; row < lanes / 2; ++row) {
      const Value term = pair(row);
      const Value factor = Value::load(factors + row * Value::width);
      sum.real = sum.real + term.real * factor.real - term.imag * factor.imag;
      sum.imag = sum.imag + term.real * factor.imag + term.imag * factor.real;
    }
    return sum;
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
