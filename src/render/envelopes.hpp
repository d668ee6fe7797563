// The slow complex envelope of every band, sampled once per hop.
//
// A band's cosines are spread onto a grid of frequencies with the window, and one inverse FFT of
// the grid gives a segment of its envelope (a non-uniform FFT). So the cosines need not lie on
// bins.
#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "render/plan.hpp"
#include "render/window.hpp"

namespace beatsynth {

/// Row r holds the envelopes at frame (r - Window::taps_before) * hop, and group_hops rows are a
/// group. A segment also holds the first group of the next, so it can be rendered alone.
class Envelopes {
 public:
  Envelopes(const Table& table, const Phasors& phasors, Plan plan, std::span<const Band> bands,
            const Window& window, const Kernels& kernels);

  /// One thread's access. Threads that need the same segment make it together and share it.
  class Cursor;

 private:
  /// Leaves small memory to the next segment, since fresh pages cost more than filling them.
  struct Segment {
    explicit Segment(const Envelopes& envelopes);
    Segment(const Segment&) = delete;
    Segment& operator=(const Segment&) = delete;
    ~Segment();

    const Envelopes& owner;
    Buffer<EnvelopeBlock> blocks;
    std::atomic<int> bands_claimed = 0;
    std::atomic<int> bands_done = 0;
  };

  std::shared_ptr<Segment> find_segment(std::int64_t index) const;
  Buffer<EnvelopeBlock> take_memory() const;
  [[nodiscard]] BandSpread spread_of(const Band& band, std::int64_t segment) const;

  Timing timing_;
  const double* cycles_;
  const Phasors& phasors_;
  Plan plan_;
  std::span<const Band> bands_;
  const Window& window_;
  const Kernels& kernels_;
  int grid_points_;
  Fft fft_;
  /// For each row of a segment.
  std::vector<float> boosts_;

  mutable std::mutex spare_mutex_;
  mutable std::optional<Buffer<EnvelopeBlock>> spare_;

  mutable std::mutex mutex_;
  mutable std::map<std::int64_t, std::weak_ptr<Segment>> in_use_;
  /// Outlives its readers, so that the last segment of one pass serves the next.
  mutable std::shared_ptr<Segment> newest_;
};

class Envelopes::Cursor {
 public:
  explicit Cursor(const Envelopes& envelopes);

  /// Every band's block for this group, and then for the next. Valid until the segment changes.
  const EnvelopeBlock* at(std::int64_t group);
  /// The segment of the last group asked for.
  [[nodiscard]] std::int64_t segment() const { return index_; }

 private:
  void help_to_make_segment();
  void make_band(int band);

  const Envelopes& owner_;
  PlaneBuffer<float> grid_;
  Buffer<float> work_;
  std::int64_t index_ = 0;
  std::shared_ptr<Segment> segment_;
};

}  // namespace beatsynth
