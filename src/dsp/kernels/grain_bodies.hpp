// The kernels that add an instrument's note to a subband's grid. Each lane works on a grain.
#pragma once

#include "dsp/kernels/shuffles.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {
namespace {

class GrainBodies : Scalars {
 public:
  static bool add_grains(const NoteGrains& grains, const SubbandGrids& subband) {
    const NoteGrains note = grains;  // A copy cannot alias the stores.
    const SubbandGrids grids = subband;
    bool has_sounded = false;
    for (std::ptrdiff_t first = 0; first < note.hops; first += lanes) {
      const ControlBlock& block = note.blocks[first / block_grains];
      const Frames frames = frames_at(block, first);
      if (first % block_grains == 0) {
        prefetch(first + block_grains < note.hops ? &block + 1 : note.next);
        if (note.pitches != nullptr) prefetch(note.pitches + first / block_grains + 1);
      }

      // First vector j holds sample j of each hop, and then the samples stand in their order.
      Hops sum{};
      bool is_heard = false;
      for (int i = 0; i < note.partial_count; ++i)
        is_heard |= add_partial(note, grids, frames, note.partials[i], sum);
      if (is_heard) {
        Shuffles::interleave(sum.real);
        Shuffles::interleave(sum.imag);
      }
      for (int i = 0; i < note.noise_count; ++i) is_heard |= add_noise(frames, note.noises[i], sum);

      if (is_heard) add_to_grids(note, block, first, sum, grids);
      has_sounded |= is_heard;
    }
    return has_sounded;
  }

  // The bins form `lanes` rows. Successive bins lie in cells far apart, but those an eighth of a
  // row apart lie side by side. So a whole row is read in several strands at once, which halves the
  // time for a grid that is larger than the cache.
  static void add_spectrum(const CellFft<float>& fft, const float* cells, const BinRange& wanted,
                           float* parts) {
    const CellFft<float> plan = fft;  // A copy cannot alias the stores.
    const BinRange bins = wanted;
    const std::ptrdiff_t row = plan.size;
    std::ptrdiff_t strand = row;
    while (strand > shortest_strand && strand > row / most_strands) strand /= 2;

    const std::ptrdiff_t end = (bins.first + bins.count + lanes - 1) / lanes * lanes;
    for (std::ptrdiff_t start = bins.first / lanes * lanes; start < end;) {
      const std::ptrdiff_t row_end = (start | (row - 1)) + 1;
      const std::ptrdiff_t stop = row_end < end ? row_end : end;
      const std::ptrdiff_t step = stop - start == row ? strand : stop - start;
      for (std::ptrdiff_t first = start; first < start + step; first += lanes) {
        for (std::ptrdiff_t bin = first; bin < stop; bin += step)
          add_cell(plan, cells, bins, bin, parts);
      }
      start = stop;
    }
  }

  // The compiler vectorizes this loop.
  static void flatten(Planes<float> points, int count) {
    float* __restrict const real = points.real;
    float* __restrict const imag = points.imag;
    for (std::ptrdiff_t i = 0; i < count / lanes * lanes; ++i) {
      const float scale = 1 / __builtin_sqrtf(real[i] * real[i] + imag[i] * imag[i] + 1e-12F);
      real[i] *= scale;
      imag[i] *= scale;
    }
  }

  static void convolve(const float* signal, const float* weights, int taps, std::ptrdiff_t count,
                       float* out) {
    constexpr std::ptrdiff_t vectors = convolution_step / lanes;
    for (std::ptrdiff_t at = 0; at < count; at += convolution_step) {
      Floats sums[vectors]{};
#pragma GCC unroll 1
      for (std::ptrdiff_t tap = 0; tap < taps; ++tap) {
        for (std::ptrdiff_t i = 0; i < vectors; ++i)
          sums[i] += load(signal + at + i * lanes - tap) * weights[tap];
      }
      for (std::ptrdiff_t i = 0; i < vectors; ++i) store(sums[i], out + at + i * lanes);
    }
  }

 private:
  using Value = Cell<float>;
  static constexpr std::ptrdiff_t cells_ahead = 8;
  static constexpr std::ptrdiff_t most_strands = 8;
  static constexpr std::ptrdiff_t shortest_strand = 2048;
  static constexpr std::ptrdiff_t half_block = block_samples / 2;

  /// The samples of `lanes` hops.
  struct Hops {
    Floats real[grain_hop];
    Floats imag[grain_hop];
  };

  /// Of the grains from `first` on.
  struct Frames {
    std::ptrdiff_t first;
    Ints knots;
    Floats past_knots;
    Floats faintest;
  };

  // The first half of a Hann window, sin^2(pi * j / 16). The second half completes it to 1.
  static constexpr float rise[grain_hop]{0,    0.03806023F, 0.14644661F, 0.30865828F,
                                         0.5F, 0.69134172F, 0.85355339F, 0.96193977F};

  /// The windows of three successive grains, over the two hops of the middle one.
  struct Windows {
    float weights[3][2 * grain_hop]{};

    constexpr Windows() {
      for (int j = 0; j < grain_hop; ++j) {
        weights[0][j] = weights[1][grain_hop + j] = 1 - rise[j];
        weights[1][j] = weights[2][grain_hop + j] = rise[j];
      }
    }
  };

  template <class Block>
  [[gnu::always_inline]] static void prefetch(const Block* block) {
#pragma GCC unroll 16
    for (std::size_t at = 0; at < sizeof(Block); at += alignof(Block))
      __builtin_prefetch(reinterpret_cast<const char*>(block) + at);
  }

  // Adds those of the `lanes` bins from `bin` on that lie in the range.
  [[gnu::always_inline]] static void add_cell(const CellFft<float>& fft, const float* cells,
                                              const BinRange& bins, std::ptrdiff_t bin,
                                              float* parts) {
    const std::ptrdiff_t points = fft.size * lanes;
    // The carrier's bin, in the middle of the subband, is the transform's first.
    const auto cell_at = [&](std::ptrdiff_t number) {
      const std::ptrdiff_t point = (number + points / 2) & (points - 1);
      const std::ptrdiff_t row = point >> __builtin_ctz(fft.size);
      return cells + (fft.places[row] + fft.places[point & (fft.size - 1)]) * Value::width;
    };
    const float* const ahead = cell_at(bin + cells_ahead * lanes);
    __builtin_prefetch(ahead);
    __builtin_prefetch(ahead + lanes);

    const Ints numbers = lane_numbers<std::int32_t>() + static_cast<std::int32_t>(bin);
    const Ints mirrored = static_cast<std::int32_t>(points - 1) - numbers;
    Floats x = __builtin_convertvector(numbers < mirrored ? numbers : mirrored, Floats) *
               bins.fade_per_bin;
    x = x < 1 ? x : in_all_lanes(1.0F);
    const Value swapped = Value::from(cell_at(bin)) * (x * x * (3 - 2 * x) * bins.scale);
    alignas(64) float terms[Value::width];
    Shuffles::store_zipped(swapped.imag, swapped.real, terms);

    const std::ptrdiff_t at = 2 * (bin - bins.first);
    if (at >= 0 && at + Value::width <= 2 * bins.count)
      return (Value::from(parts + at) + Value::from(terms)).to(parts + at);
#pragma GCC unroll 1
    for (std::ptrdiff_t i = 0; i < Value::width; ++i) {
      if (at + i >= 0 && at + i < 2 * bins.count) parts[at + i] += terms[i];
    }
  }

  static Frames frames_at(const ControlBlock& block, std::ptrdiff_t first) {
    const Floats positions = load(block.knot_positions + first % block_grains);
    const Ints knots = __builtin_convertvector(positions, Ints);
    return {first, knots, positions - __builtin_convertvector(knots, Floats),
            load(block.faintest + first % block_grains)};
  }

  static Floats amplitudes_of(const GrainShares& shares, const Frames& frames) {
    const Floats start = Shuffles::picked(shares.at_knots, frames.knots);
    return start +
           (Shuffles::picked(shares.at_knots + 1, frames.knots) - start) * frames.past_knots;
  }

  // Vector v of the samples between grains with these values, which start with the grain before.
  [[gnu::always_inline]] static Floats blended(const float* values, std::ptrdiff_t v) {
    alignas(64) static constexpr Windows windows;
    const float* const own = values + v * lanes / grain_hop;
    const std::ptrdiff_t at = v * lanes % grain_hop;
    const Floats sum =
        load(windows.weights[0] + at) * own[0] + load(windows.weights[1] + at) * own[1];
    if constexpr (lanes > grain_hop) return sum + load(windows.weights[2]) * own[2];
    return sum;
  }

  [[gnu::always_inline]] static bool add_partial(const NoteGrains& note, const SubbandGrids& grids,
                                                 const Frames& frames, PartialGrains& partial,
                                                 Hops& sum) {
    if (frames.first >= partial.shares.hops) return false;
    Floats amplitudes = amplitudes_of(partial.shares, frames);
    const bool moves = note.pitches != nullptr;
    const Floats steps =
        (moves ? load(note.pitches[frames.first / block_grains].steps + frames.first % block_grains)
               : in_all_lanes(static_cast<float>(note.step))) *
        static_cast<float>(partial.ratio);
    const Ints are_heard = amplitudes > frames.faintest && steps >= grids.low && steps < grids.high;
    const bool goes_on = partial.goes_on;
    if (!goes_on && !Shuffles::any(are_heard)) return false;
    partial.goes_on = are_heard[lanes - 1] != 0;

    Floats turns = moves ? moving_turns(note, grids.carrier_step, frames.first, partial.ratio)
                         : steady_turns(note, grids.carrier_step, frames.first, partial.ratio);
    turns += partial.start_turns;
    if (partial.flutter.path != nullptr) {
      const Value change = flutter_at(partial.flutter, frames.first);
      amplitudes *= change.real * partial.flutter.depth + partial.flutter.steady;
      turns += change.imag * partial.flutter.turns;
    }

    // A hop lies under the second half of the grain before, and the first half of its own.
    const auto before = [&](float* kept, Value now) {
      const Value last = goes_on ? Value::from(kept) : Value{};
      now.to(kept);
      return Value{Shuffles::shifted(last.real, now.real), Shuffles::shifted(last.imag, now.imag)};
    };
    const Value middles = phasors_of(turns) * (are_heard ? amplitudes : Floats{});
    const Value rotations = goes_on && !moves
                                ? Value::from(partial.last_rotations)
                                : phasors_of(steps - static_cast<float>(grids.carrier_step));
    const Value earlier = before(partial.last_middles, middles);
    add_half_grains<false>(earlier, before(partial.last_rotations, rotations), sum);
    add_half_grains<true>(middles, {rotations.real, -rotations.imag}, sum);
    return true;
  }

  // These two give a partial's phases at the grains' middles, relative to the carrier's.

  [[gnu::always_inline]] static Floats moving_turns(const NoteGrains& note, double carrier_step,
                                                    std::ptrdiff_t first, double ratio) {
    const double* const turns = note.pitches[first / block_grains].turns + first % block_grains;
    const double carrier_turns = past_whole(carrier_step * grain_hop);
    const auto half = [&](std::ptrdiff_t at) {
      const Doubles hops =
          lane_numbers<double>() + static_cast<double>(note.first_hop + first + 1 + at);
      return past_whole(load(turns + at) * ratio - hops * carrier_turns);
    };
    return Shuffles::narrowed(half(0), half(double_lanes));
  }

  [[gnu::always_inline]] static Floats steady_turns(const NoteGrains& note, double carrier_step,
                                                    std::ptrdiff_t first, double ratio) {
    const double carrier_turns = past_whole(carrier_step * grain_hop);
    const double per_grain = past_whole(ratio * note.step * grain_hop - carrier_turns);
    const double start =
        ratio * note.first_turns - static_cast<double>(note.first_hop + 1) * carrier_turns;
    return static_cast<float>(past_whole(start + static_cast<double>(first) * per_grain)) +
           lane_numbers<float>() * static_cast<float>(per_grain);
  }

  [[gnu::always_inline]] static Value flutter_at(const FlutterPath& flutter, std::ptrdiff_t first) {
    // A pair of floats moves as one double.
    std::uint32_t place = flutter.start + static_cast<std::uint32_t>(first) * flutter.speed;
    Doubles pairs[2];
#pragma GCC unroll 16
    for (std::ptrdiff_t lane = 0; lane < lanes; ++lane, place += flutter.speed) {
      double pair = 0;
      __builtin_memcpy(&pair, flutter.path + std::size_t{2} * (place >> (32 - flutter_path_bits)),
                       sizeof pair);
      pairs[lane / double_lanes][lane % double_lanes] = pair;
    }
    return Shuffles::unzipped(__builtin_bit_cast(Floats, pairs[0]),
                              __builtin_bit_cast(Floats, pairs[1]));
  }

  // Goes out from the middles. With z[m] = z[0] * r^m, z[m + 1] = 2 Re(r) z[m] - z[m - 1].
  template <bool Backward>
  [[gnu::always_inline]] static void add_half_grains(Value middles, Value rotations, Hops& sum) {
    const Floats twice_cosine = rotations.real + rotations.real;
    Value last = middles;
    Value now = middles * rotations;
    if constexpr (!Backward) {
      sum.real[0] += last.real;
      sum.imag[0] += last.imag;
    }
#pragma GCC unroll 8
    for (int m = 1; m < grain_hop; ++m) {
      const int sample = Backward ? grain_hop - m : m;
      sum.real[sample] += now.real * rise[grain_hop - m];
      sum.imag[sample] += now.imag * rise[grain_hop - m];
      const Value next = now * twice_cosine - last;
      last = now;
      now = next;
    }
  }

  [[gnu::always_inline]] static bool add_noise(const Frames& frames, NoiseGrains& noise,
                                               Hops& sum) {
    if (frames.first >= noise.shares.hops) return false;
    const Floats all = amplitudes_of(noise.shares, frames);
    const Ints are_heard = all > frames.faintest;
    if (noise.amplitudes[max_float_lanes - 1 + lanes] == 0 && !Shuffles::any(are_heard))
      return false;
    float* const amplitudes = noise.amplitudes + max_float_lanes - 1;
    amplitudes[0] = amplitudes[lanes];
    store(are_heard ? all * noise.scale : Floats{}, amplitudes + 1);

    const std::ptrdiff_t at = (noise.start + frames.first) * grain_hop & (noise.size - 1);
#pragma GCC unroll 8
    for (std::ptrdiff_t v = 0; v < grain_hop; ++v) {
      const Floats amplitude = blended(amplitudes, v);
      sum.real[v] += amplitude * load(noise.samples.real + at + v * lanes);
      sum.imag[v] += amplitude * load(noise.samples.imag + at + v * lanes);
    }
    return true;
  }

  [[gnu::always_inline]] static void add_to_grids(const NoteGrains& note, const ControlBlock& block,
                                                  std::ptrdiff_t first, const Hops& sum,
                                                  const SubbandGrids& grids) {
    const float unit = note.level_units[first / block_grains];
    Hops swapped;
#pragma GCC unroll 8
    for (std::ptrdiff_t v = 0; v < grain_hop; ++v) {
      const std::ptrdiff_t sample = first % block_grains * grain_hop + v * lanes;
      const Ints pairs = load(block.levels + sample % half_block);
      const Floats levels =
          __builtin_convertvector((sample < half_block ? pairs : pairs >> 16) & 0xFFFF, Floats);
      swapped.real[v] = sum.imag[v] * levels;
      swapped.imag[v] = sum.real[v] * levels;
    }

    const std::ptrdiff_t start = (note.first_hop + first) * grain_hop & (grids.size - 1);
#pragma GCC unroll 1
    for (int channel = 0; channel < grids.channels; ++channel) {
      float* const cells = grids.cells[channel] + 2 * start;
      const auto add = [&](auto gains_of) {
#pragma GCC unroll 8
        for (std::ptrdiff_t v = 0; v < grain_hop; ++v) {
          float* const cell = cells + v * Value::width;
          (Value::from(cell) + Value{swapped.real[v], swapped.imag[v]} * gains_of(v)).to(cell);
        }
      };
      const float* const gains = note.gains[channel];
      if (note.gains_move) {
        add([&](std::ptrdiff_t v) { return blended(gains + first, v) * unit; });
      } else {
        add([gain = *gains * unit](std::ptrdiff_t /*v*/) { return gain; });
      }
    }
  }
};

}  // namespace
}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)
