// A recording at another sample rate and without its DC offset, as a stream.
#pragma once

#include <cstdint>
#include <vector>

#include "audio/recording.hpp"

namespace beatsynth {

class Resampler {
 public:
  Resampler(Recording& recording, int rate_hz);

  /// Appends samples until there are `size`, or the recording ends.
  void fill(std::vector<float>& samples, std::size_t size);
  /// Of the recording, so far.
  [[nodiscard]] std::int64_t frames_read() const { return frames_read_; }

 private:
  void read_block();

  Recording& recording_;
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
