// The slow complex envelope of every band, sampled once per hop.
//
// A band's cosines are spread onto a grid of frequencies with the window, and one inverse FFT of
// the grid gives a segment of its envelope (a non-uniform FFT). Row r holds the envelopes at frame
// (r - Window::taps_before) * hop, and group_hops rows are a group. A segment also holds the first
// group of the next, so it can be rendered alone.
#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "dsp/window.hpp"
#include "render/plan.hpp"

namespace beatsynth {

/// Does one of the tasks that fill a segment's blocks. It serves one thread, and never throws.
using SegmentFiller = std::function<void(std::int64_t segment, int task, EnvelopeBlock* blocks)>;

/// A way to make the envelopes. It refers to the arguments that it was made from.
struct Envelopes {
  int blocks_per_group = 0;
  int tasks = 0;
  std::function<SegmentFiller()> filler;
};

/// Makes one band at a time, and gives each a block. The cosines need not lie on bins.
Envelopes band_envelopes(const Table& table, const Phasors& phasors, Plan plan,
                         std::span<const Band> bands, const Window& window, const Kernels& kernels);

/// For Method::bundles. The runs are the table's rows. The frames must lie in its first lap.
Envelopes bundle_envelopes(Timing timing, std::span<const BinRun> runs, const Phasors& phasors,
                           Plan plan, const Window& window, const Kernels& kernels);

/// The frame at which a segment's transform has its time 0, a quarter of its points in.
inline std::int64_t centre_frame_of(std::int64_t segment, Plan plan) {
  const std::int64_t row =
      segment * plan.segment_groups * group_hops + grid_points(plan.segment_groups) / 4;
  return (row - Window::taps_before) * plan.hop;
}

}  // namespace beatsynth
