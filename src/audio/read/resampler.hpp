// Mono samples at another rate and without their DC offset, as a stream.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace beatsynth {

/// The response is flat up to 91% of the lower rate's Nyquist frequency, and has no delay.
class Resampler {
 public:
  /// Returns the frames read, which are fewer only at the end.
  using Source = std::function<std::size_t(std::span<float>)>;

  Resampler(Source source, int source_hz, int rate_hz);

  /// Appends samples until there are `size`, or the source ends.
  void fill(std::vector<float>& samples, std::size_t size);
  /// The frames read from the source so far.
  [[nodiscard]] std::int64_t frames_read() const { return frames_read_; }

 private:
  void read_block();

  Source source_;
  int source_hz_;
  std::unique_ptr<soxr, void (*)(soxr*)> converter_;
  std::vector<float> block_;
  std::span<float> unused_;
  std::int64_t frames_read_ = 0;
  double offset_ = 0;
  bool ended_ = false;
};

}  // namespace beatsynth
