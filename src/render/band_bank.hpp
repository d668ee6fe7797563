// The cosine bank by bands (Hartmann 1985, eq. 4): cosines that lie close together are one carrier
// times a slow envelope. Envelopes are sampled once per hop and put on their carriers, and the
// window blends the resulting rows into sound.
#pragma once

#include <vector>

#include "base/buffer.hpp"
#include "beatsynth/cosines.hpp"
#include "render/plan.hpp"
#include "render/segments.hpp"

namespace beatsynth {

/// One channel of a Bank, with the plan and the kernels left to the caller.
class BandBank final : public Sound {
 public:
  /// Only Method::bundles needs the table's rows as `runs`. It renders only the first lap.
  BandBank(const Table& table, const Phasors& phasors, Plan plan, const Kernels& kernels,
           std::span<const BinRun> runs = {});

  [[nodiscard]] Timing timing() const override { return timing_; }
  [[nodiscard]] bool loops() const override { return loops_; }
  [[nodiscard]] Reader reader() const override;
  [[nodiscard]] PeakFinder peak_finder() const override;
  [[nodiscard]] std::int64_t seek_cost_frames() const override {
    return std::int64_t{group_hops} * hop_;
  }

 private:
  class Cursor;

  Timing timing_;
  bool loops_;
  int hop_;
  bool has_bundles_;
  const Kernels& kernels_;
  std::vector<Band> bands_;
  Window window_;
  Segments segments_;
  Carriers carriers_;
  Buffer<float> blend_weights_;
  Buffer<float> probe_weights_;
};

}  // namespace beatsynth
