// What all partials of a stroke share, sampled on a grid round the loop: its envelope, smoothed to
// the width of its clusters, and for each grain its pitch, colour and place.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/buffer.hpp"
#include "simd/kernels.hpp"
#include "table/ensemble/stroke.hpp"

namespace beatsynth {

/// Leaves at least 3/8 of a subband's width for the centres of its clusters.
inline constexpr double samples_per_cosine = 1.6;

/// Times evenly round the loop, a power of two of them.
struct LoopGrid {
  std::int64_t size = 0;
  double seconds = 0;

  [[nodiscard]] double rate_hz() const { return static_cast<double>(size) / seconds; }
};

/// The coarsest that holds the stroke's clusters and follows its pitch.
LoopGrid grid_for(const Stroke& stroke, double seconds);
/// No fewer than its Trace will have.
double samples_of(const Stroke& stroke, LoopGrid grid);

/// The stroke at the middle of a grain.
struct Moment {
  /// The fundamental's phase, and what it gains with each sample.
  double turns = 0;
  float step = 0;
  /// Its colour lies this share of the way from one knot to the next.
  float past_knot = 0;
  /// In mono, `left` is the one gain.
  float left = 0;
  float right = 0;
  /// A component with a smaller share of the note is not worth its time.
  float faintest = 0;
};

struct Trace {
  const Stroke* stroke = nullptr;
  /// Where the levels start, in hops of grain_hop samples. It may lie before the loop.
  std::int64_t first_hop = 0;
  /// The amplitude that the stroke would have as one cosine. The first and last hop are silent.
  std::span<float> levels;
  /// Grain g lies on the hops g and g + 1.
  std::span<Moment> moments;
  ToneCurve tone{};
  /// For each stretch between two colour knots: where its moments end, and their least `faintest`.
  std::array<std::int32_t, colour_knots - 1> stretch_ends{};
  std::array<float, colour_knots - 1> stretch_faintest{};

  /// Calls `use` with the index and the amplitude of each grain in which a component is heard.
  template <class Use>
  void for_each_grain(const Component& component, Use use) const {
    const float factor = tone_of(tone, component);
    Colour colour = component.colour;
    for (float& share : colour) share *= factor;
    std::int64_t index = 0;
    for (std::size_t knot = 0; knot < stretch_ends.size(); index = stretch_ends[knot++]) {
      if (!(std::max(colour[knot], colour[knot + 1]) > stretch_faintest[knot])) continue;
      const float start = colour[knot];
      const float rise = colour[knot + 1] - start;
      for (const std::int64_t end = stretch_ends[knot]; index < end; ++index) {
        const float amplitude = start + rise * moments[index].past_knot;
        if (amplitude > moments[index].faintest) use(index, amplitude);
      }
    }
  }
};

/// The traces of many strokes, in memory that goes back to the system with them.
class Traces {
 public:
  Traces(std::span<const Stroke* const> strokes, LoopGrid grid, bool is_stereo, int threads);

  [[nodiscard]] std::span<const Trace> all() const { return traces_; }

 private:
  Buffer<float> levels_;
  Buffer<Moment> moments_;
  std::vector<Trace> traces_;
};

}  // namespace beatsynth
