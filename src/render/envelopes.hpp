// The slow complex envelope of every band, sampled once per hop.
//
// A band's cosines are spread onto a grid of frequencies with the window, and one inverse FFT of
// the grid gives a segment of its envelope (a non-uniform FFT). So the cosines need not lie on
// bins.
#pragma once

#include <atomic>
#include <complex>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <variant>
#include <vector>

#include "core/buffer.hpp"
#include "core/fft.hpp"
#include "core/plain_fft.hpp"
#include "render/plan.hpp"
#include "render/window.hpp"

namespace beatsynth {

/// Row r holds the envelopes at frame (r - Window::taps_before) * hop.
class Envelopes {
 public:
  Envelopes(Timing timing, Plan plan, std::span<const Band> bands, const Window& window);

  /// One thread's access. Threads that need the same segment make it together and share it.
  class Cursor;

 private:
  struct Segment {
    explicit Segment(std::size_t size) : values(size) {}
    Buffer<std::complex<float>> values;
    std::atomic<int> bands_claimed = 0;
    std::atomic<int> bands_done = 0;
  };

  std::shared_ptr<Segment> find_segment(std::int64_t index) const;
  void spread(const Band& band, std::int64_t centre_hop, std::span<std::complex<float>> grid) const;

  Timing timing_;
  Plan plan_;
  std::span<const Band> bands_;
  const Window& window_;
  /// Between two bands in a segment. Not a power of two, which would crowd one cache set.
  std::size_t band_stride_;
  std::variant<PlainFft, Fft> fft_;
  std::vector<float> boosts_;

  mutable std::mutex mutex_;
  mutable std::map<std::int64_t, std::weak_ptr<Segment>> in_use_;
  /// Outlives its readers, so that a sound of one segment is made only once.
  mutable std::shared_ptr<Segment> newest_;
};

class Envelopes::Cursor {
 public:
  explicit Cursor(const Envelopes& envelopes);

  /// The first band's envelope from `row` to the end of its segment. The other bands follow at
  /// steps of band_stride().
  const std::complex<float>* at(std::int64_t row);
  [[nodiscard]] std::size_t band_stride() const { return owner_.band_stride_; }

 private:
  void help_to_make_segment();
  void make_band(int band);

  const Envelopes& owner_;
  Buffer<std::complex<float>> grid_;
  Buffer<std::complex<float>> signal_;
  std::int64_t index_ = 0;
  std::shared_ptr<Segment> segment_;
};

}  // namespace beatsynth
