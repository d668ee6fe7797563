// Fourier transforms of cells, whose lanes never meet, and those of points that are built on them.
#pragma once

#include "dsp/kernels/shuffles.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

/// Decimation in frequency, in place. It leaves the results with their numbers' bits reversed.
template <class Real>
class CellTransform {
 public:
  // Goes depth first, so that all passes over a leaf find it in the first-level cache.
  [[gnu::noinline]] static void run(const CellFft<Real>& fft, Real* cells) {
    const std::ptrdiff_t size = fft.size;
    std::ptrdiff_t leaf = size;
    while (leaf * width * sizeof(Real) > leaf_bytes) leaf /= fft_radix;
    for (std::ptrdiff_t first = 0; first < size; first += leaf) {
      Real* const start = cells + first * width;
      const Real* twiddles = fft.twiddles;
      std::ptrdiff_t block = size;
      for (; block > longest_last_pass; twiddles += 2 * block, block /= fft_radix) {
        if ((first & (block - 1)) == 0)
          pass(start, block > leaf ? block : leaf, block / fft_radix * width, twiddles);
      }
      if (block == 16) last_pass<16>(start, leaf);
      if (block == 8) last_pass<8>(start, leaf);
      if (block == 4) last_pass<4>(start, leaf);
    }
  }

  /// Transforms each run of `Size` among `count` cells.
  template <int Size>
  [[gnu::noinline]] static void last_pass(Real* cells, std::ptrdiff_t count) {
    for (Real* at = cells; at < cells + count * width; at += Size * width) {
      Value values[Size];
      for (int i = 0; i < Size; ++i) values[i] = Value::from(at + i * width);
      butterflies<Size>(values);
      for (int i = 0; i < Size; ++i) values[i].to(at + i * width);
    }
  }

 private:
  using Value = Cell<Real>;
  static constexpr std::ptrdiff_t width = Value::width;
  static constexpr std::size_t leaf_bytes = 16 << 10;

  // (first - second) * exp(2 pi i * sixteenths / 16), for less than half a turn.
  [[gnu::always_inline]] static Value turned_difference(Value first, Value second, int sixteenths) {
    constexpr double sines[]{0, 0.3826834323650898, 0.7071067811865476, 0.9238795325112867};
    const Value value =
        sixteenths < 4 ? first - second : Value{second.imag - first.imag, first.real - second.real};
    const int rest = sixteenths % 4;
    if (rest == 0) return value;
    if (rest == 2) return Value{value.real - value.imag, value.real + value.imag} * Real(sines[2]);
    return value * Value::all(Real(sines[4 - rest]), Real(sines[rest]));
  }

  template <int Size>
  [[gnu::always_inline]] static void butterflies(Value* values) {
    constexpr int half = Size / 2;
#pragma GCC unroll 8
    for (int i = 0; i < half; ++i) {
      const Value first = values[i];
      values[i] = first + values[half + i];
      values[half + i] = turned_difference(first, values[half + i], i * 16 / Size);
    }
    if constexpr (half > 1) {
      butterflies<half>(values);
      butterflies<half>(values + half);
    }
  }

  [[gnu::noinline]] static void pass(Real* cells, std::ptrdiff_t count, std::ptrdiff_t gap,
                                     const Real* twiddles) {
    for (Real* block = cells; block < cells + count * width; block += fft_radix * gap) {
      const Real* turns = twiddles;
      for (Real* at = block; at < block + gap; at += width, turns += 2 * fft_radix) {
        Value values[fft_radix];
        for (int i = 0; i < fft_radix; ++i) values[i] = Value::from(at + i * gap);
        butterflies<fft_radix>(values);
        values[0].to(at);
        for (int i = 1; i < fft_radix; ++i)
          (values[i] * Value::all(turns[2 * i], turns[2 * i + 1])).to(at + i * gap);
      }
    }
  }
};

/// Lane l transforms the points l, l + lanes, l + 2 * lanes and so on. Its result k is turned by
/// w^(k * l), and a short transform across the lanes gives the points k, k + cells, k + 2 * cells
/// ...
class FftBodies : Scalars {
 public:
  static void pack_points(Planes<const float> points, int count, float* cells) {
    for (std::ptrdiff_t at = 0; at < count; at += lanes)
      Value::from(points.real + at, points.imag + at).to(cells + 2 * at);
  }

  [[gnu::noinline]] static void transform_points(const PointFft& plan, float* cells, int first,
                                                 int count, Planes<float> signal) {
    const PointFft fft = plan;  // A copy cannot alias the stores.
    CellTransform<float>::run(fft.cells, cells);
    const std::ptrdiff_t size = fft.cells.size;
    for (std::ptrdiff_t result = 0; result < size; result += lanes) {
      alignas(64) float tile[lanes][Value::width];
      transform_across(fft, cells, result, (result + lanes) & (size - 1), tile);
      for (std::ptrdiff_t row = 0; row < lanes; ++row) {
        const std::ptrdiff_t at = (result + row * size - first) & (lanes * size - 1);
        if (at < count)
          Value::from(tile[fft.cells.places[row * size / lanes]])
              .to(signal.real + at, signal.imag + at);
      }
    }
  }

  // The points from k + row * cells on end up in the cell places[k] + places[row].
  static void transform_cells(const PointFft& plan, float* cells) {
    const PointFft fft = plan;  // A copy cannot alias the stores.
    CellTransform<float>::run(fft.cells, cells);
    const std::ptrdiff_t gap = fft.cells.size / lanes;
    for (std::ptrdiff_t place = 0; place < gap; ++place) {
      alignas(64) float tile[lanes][Value::width];
      transform_across(fft, cells, fft.cells.places[place],
                       fft.cells.places[(place + tiles_ahead) & (gap - 1)], tile);
      for (std::ptrdiff_t row = 0; row < lanes; ++row)
        Value::from(tile[row]).to(cells + (place + row * gap) * Value::width);
    }
  }

  // Two real rows a and b are the parts of one signal a + i b. Most of its bins may be empty, so
  // the short transform comes first here, and each band adds its own: at its bin, and at minus
  // that.
  static void transform_carriers(const CarrierBins& carriers, const EnvelopeBlock* group,
                                 float* cells, Rows rows) {
    const CarrierBins bins = carriers;  // A copy cannot alias the stores.
    const std::ptrdiff_t last = bins.cells.size - 1;
    const auto add = [&](std::ptrdiff_t bin, Value value) {
      float* const cell = cells + (bin & last) * Value::width;
      (Value::from(cell) + value).to(cell);
    };
    for (std::ptrdiff_t row = 0; row < group_hops; row += 2) {
      __builtin_memset(cells, 0, bins.cells.size * sizeof(Value));
      for (std::ptrdiff_t band = 0; band < bins.bands; ++band) {
        const EnvelopeBlock& block = group[band];
        const Value turn = Value::from(bins.turns + band * Value::width);
        const Value a = Value::all(block.real[row], block.imag[row]) * turn;
        const Value b = Value::all(block.real[row + 1], block.imag[row + 1]) * turn;
        const std::ptrdiff_t bin = bins.numbers[band];
        add(bin, {a.real - b.imag, b.real + a.imag});
        add(-bin, {a.real + b.imag, b.real - a.imag});
      }
      CellTransform<float>::run(bins.cells, cells);
      float* const samples = rows.samples + row * rows.stride;
      for (std::ptrdiff_t cell = 0; cell <= last; ++cell) {
        Value::from(cells + bins.cells.places[cell] * Value::width)
            .to(samples + cell * lanes, samples + rows.stride + cell * lanes);
      }
    }
  }

 private:
  using Value = Cell<float>;
  static constexpr std::ptrdiff_t tiles_ahead = 3;

  // Transforms the results from `first` on across their lanes, into the rows of a tile. They lie
  // far apart, so those from `following` on come from memory meanwhile.
  [[gnu::noinline]] static void transform_across(const PointFft& fft, const float* cells,
                                                 std::ptrdiff_t first, std::ptrdiff_t following,
                                                 float (&__restrict tile)[lanes][Value::width]) {
    const Value coarse = Value::from(fft.coarse + 2 * first);
    const float* const now = cells + fft.cells.places[first] * Value::width;
    const float* const next = cells + fft.cells.places[following] * Value::width;
    __builtin_prefetch(fft.coarse + 2 * following);
    __builtin_prefetch(fft.coarse + 2 * following + lanes);
    for (std::ptrdiff_t row = 0; row < lanes; ++row) {
      const std::ptrdiff_t at = fft.cells.places[row] * Value::width;
      __builtin_prefetch(next + at, 0, 2);
      __builtin_prefetch(next + at + lanes, 0, 2);
      const Value turn = coarse * Value::from(fft.fine + row * Value::width);
      (Value::from(now + at) * turn).to(tile[row]);
    }
#pragma GCC unroll 1
    for (std::ptrdiff_t part = 0; part < Value::width; part += lanes) {
      Floats rows[lanes];
      for (std::ptrdiff_t row = 0; row < lanes; ++row) rows[row] = load(tile[row] + part);
      Shuffles::transpose(rows);
      for (std::ptrdiff_t row = 0; row < lanes; ++row) store(rows[row], tile[row] + part);
    }
    CellTransform<float>::last_pass<lanes>(tile[0], lanes);
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
