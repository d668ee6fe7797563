// The kernels that render a bundle: as many neighbouring bands as a vector has lanes.
#pragma once

#include "dsp/kernels/fft_bodies.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class BundleBodies : Scalars {
 public:
  static void spread_bins(const BinBatch& bins, float* cells) {
    const BinBatch batch = bins;  // A copy cannot alias the stores.
    alignas(64) float values[bundle_batch_bins][Value::width];
    gather(batch, values);
    // Only the widest unit has the registers for both parts at once.
    constexpr int parts = lanes == max_float_lanes ? 2 : 1;
    for (std::ptrdiff_t part = 0; part < 2; part += parts)
      scatter<parts>(batch, values[0] + part * lanes, cells + part * lanes);
  }

  static void transform_bundle(const BundleRows& wanted, float* cells, EnvelopeBlock* blocks,
                               std::ptrdiff_t stride) {
    const BundleRows rows = wanted;  // A copy cannot alias the stores.
    CellTransform<float>::run(rows.fft, cells);
    const Floats shifts = load(rows.shifts);
    Value steps[group_hops];
    for (int row = 0; row < group_hops; ++row)
      steps[row] = phasors_of(shifts * static_cast<float>(row * rows.share_per_hop));

    // Times before the centre come out at the end of the transform.
    const std::ptrdiff_t last = rows.fft.size - 1;
    const std::ptrdiff_t first_result = rows.fft.size / 4 * 3;
    for (std::ptrdiff_t group = 0; group < rows.groups; ++group, blocks += stride) {
      const std::ptrdiff_t first = group * group_hops;
      const double share = rows.first_share + static_cast<double>(first) * rows.share_per_hop;
      const Value turn = phasors_of(shifts * static_cast<float>(share));
      for (std::ptrdiff_t row = 0; row < group_hops; ++row) {
        __builtin_prefetch(cell_of(blocks + 2 * stride, row), 1, 2);
        __builtin_prefetch(cell_of(blocks + 2 * stride, row) + lanes, 1, 2);
        const std::ptrdiff_t place = rows.fft.places[(first_result + first + row) & last];
        (Value::from(cells + place * Value::width) * rows.boosts[first + row] * (turn * steps[row]))
            .to(cell_of(blocks, row));
      }
    }
  }

  // Two real rows a and b are the parts of one signal a + i b. Each band goes to its bin of that
  // signal, and mirrored to minus that.
  static void transform_bundle_carriers(const PointFft& fft, const EnvelopeBlock* group,
                                        int bundles, float* cells, Rows rows) {
    const std::ptrdiff_t half = fft.cells.size / 2;
    for (std::ptrdiff_t row = 0; row < group_hops; row += 2) {
      Value mirror{};
      for (std::ptrdiff_t bundle = 0; bundle <= half; ++bundle) {
        Value a{};
        Value b{};
        if (bundle < bundles) {
          a = Value::from(cell_of(group + bundle * lanes, row)) * 0.5F;
          b = Value::from(cell_of(group + bundle * lanes, row + 1)) * 0.5F;
        }
        const Value before = mirror;
        mirror = {a.real + b.imag, b.real - a.imag};
        Value direct{a.real - b.imag, b.real + a.imag};
        Value back{Shuffles::mirrored(before.real, mirror.real),
                   Shuffles::mirrored(before.imag, mirror.imag)};
        // The bands at 0 Hz and at half the rate meet their own mirror images.
        if (bundle == 0) direct = direct + first_lane_of(mirror);
        if (bundle == half) back = back + first_lane_of(direct);
        if (bundle < half) direct.to(cells + bundle * Value::width);
        if (bundle > 0) back.to(cells + (2 * half - bundle) * Value::width);
      }
      float* const samples = rows.samples + row * rows.stride;
      FftBodies::transform_points(fft, cells, 0, 2 * rows.hop, {samples, samples + rows.stride});
    }
  }

 private:
  using Value = Cell<float>;

  static float* cell_of(EnvelopeBlock* bundle, std::ptrdiff_t row) {
    return reinterpret_cast<float*>(bundle) + row * Value::width;
  }
  static const float* cell_of(const EnvelopeBlock* bundle, std::ptrdiff_t row) {
    return reinterpret_cast<const float*>(bundle) + row * Value::width;
  }

  static Value first_lane_of(Value value) { return {Floats{value.real[0]}, Floats{value.imag[0]}}; }

  // The next batch comes from memory meanwhile: half of the bands in each of the two steps.
  [[gnu::always_inline]] static void prefetch_ahead(const BinBatch& batch, std::size_t lane,
                                                    std::ptrdiff_t bin) {
    __builtin_prefetch(batch.parts[lane] + 2 * (bin + bundle_batch_bins), 0, 2);
  }

  // Makes a cell of each bin, turned and boosted.
  [[gnu::always_inline]] static void gather(const BinBatch& batch,
                                            float (&values)[bundle_batch_bins][Value::width]) {
    constexpr std::ptrdiff_t bins = lanes / 2;
    const Floats shifts = load(batch.shifts);
    for (std::ptrdiff_t first = 0; first < batch.count; first += bins) {
      Floats parts[lanes];
      for (std::ptrdiff_t lane = 0; lane < lanes; ++lane) {
        parts[lane] = load(batch.parts[lane] + 2 * first);
        if (lane % 2 == 0) prefetch_ahead(batch, lane, first);
      }
      Shuffles::transpose(parts);
#pragma GCC unroll 8
      for (std::ptrdiff_t bin = 0; bin < bins; ++bin) {
        const float* const boost = batch.places[first + bin].boost;
        const float* const turn = batch.turns + 2 * (first + bin);
        (Value{parts[2 * bin], parts[2 * bin + 1]} * Value::all(turn[0], turn[1]) *
         ((shifts * boost[2] + boost[1]) * shifts + boost[0]))
            .to(values[first + bin]);
      }
    }
  }

  // The points under the window stay in registers, and leave them as it slides on.
  template <int Parts>
  [[gnu::noinline]] static void scatter(const BinBatch& batch, const float* values, float* cells) {
    std::ptrdiff_t point = batch.first_point;
    Floats sums[window_taps][Parts];
    const auto each = [](auto use) {
#pragma GCC unroll 16
      for (std::ptrdiff_t i = 0; i < window_taps * Parts; ++i) use(i / Parts, i % Parts);
    };
    const auto at = [&](std::ptrdiff_t tap, std::ptrdiff_t part) {
      return cells + (point + tap) * Value::width + part * lanes;
    };
    each([&](auto tap, auto part) { sums[tap][part] = load(at(tap, part)); });
    const BinPlace* const end = batch.places + batch.count;
    for (const BinPlace* bin = batch.places; bin < end; ++bin, values += Value::width) {
      for (; point < bin->first_point; ++point) {
        each([&](auto tap, auto part) {
          if (tap == 0) store(sums[0][part], at(0, part));
          sums[tap][part] = tap + 1 < window_taps ? sums[(tap + 1) % window_taps][part] : Floats{};
        });
      }
      const std::size_t number = bin - batch.places;
      prefetch_ahead(batch, (2 * number + 1) % lanes, number / (lanes / 2) * (lanes / 2));
      each([&](auto tap, auto part) {
        sums[tap][part] += load(values + part * lanes) * bin->weights[tap];
      });
    }
    each([&](auto tap, auto part) { store(sums[tap][part], at(tap, part)); });
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
