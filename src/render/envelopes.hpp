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
#include "dsp/kernels/kernels.hpp"
#include "render/plan.hpp"

namespace beatsynth {

/// The window that interpolates in time, between hops, and in frequency, between the points of a
/// grid. Its aliases lie below -125 dB. Here it is laid out as each kernel reads it.
class Window {
 public:
  /// Of the taps around a position, this many lie before the grid point at or below it.
  static constexpr int taps_before = window_taps / 2 - 1;

  Window();

  [[nodiscard]] const WindowPolynomials& polynomials() const { return polynomials_; }
  /// Undoes the window's loss at a frequency of up to 1/4 cycle per grid point, either way.
  [[nodiscard]] float boost(float cycles_per_point) const {
    const float x = 32 * cycles_per_point * cycles_per_point - 1;
    float sum = 0;
    for (int power = window_terms - 1; power >= 0; --power)
      sum = sum * x + polynomials_.boost[power];
    return sum;
  }
  /// For Kernels::blend_rows.
  [[nodiscard]] Buffer<float> blend_weights(int hop, int lanes) const;
  /// For Kernels::loudest_probe.
  [[nodiscard]] Buffer<float> probe_weights() const;

 private:
  /// Around a position that lies `fraction` past a grid point.
  [[nodiscard]] float weight(int tap, double fraction) const;

  WindowPolynomials polynomials_{};
};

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
