// Mono samples at another rate and without their DC offset, as a stream.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace beatsynth {

class Resampler {
 public:
  /// Returns the frames read, which are fewer only at the end.
  using Source = std::function<std::size_t(std::span<float>)>;

  Resampler(Source source, int source_hz, int rate_hz);

  /// Appends samples until there are `size`, or the source ends.
  void fill(std::vector<float>& samples, std::size_t size);
  /// Of the source, so far.
  [[nodiscard]] std::int64_t frames_read() const { return frames_read_; }

 private:
  void read_block();

  Source source_;
  int source_hz_;
  int rate_hz_;
  std::int64_t half_taps_;
  /// A windowed sinc for each fraction of an input sample.
  std::vector<float> filters_;
  std::vector<float> input_;
  /// The frame in input_[0].
  std::int64_t input_start_;
  std::int64_t frames_read_ = 0;
  std::int64_t samples_made_ = 0;
  double offset_ = 0;
  bool ended_ = false;
};

}  // namespace beatsynth
