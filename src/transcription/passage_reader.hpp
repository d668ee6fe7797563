// A recording in overlapping passages, so that memory does not grow with its length.
#pragma once

#include <span>
#include <vector>

#include "audio/read/recording.hpp"
#include "audio/read/resampler.hpp"

namespace beatsynth {

class PassageReader {
 public:
  /// The recording and the callback, which may be empty, must outlive the reader.
  PassageReader(Recording& recording, int rate_hz, int passage_s, int overlap_s,
                const Progress& progress);

  /// Goes to the first passage or the next, if there is one.
  bool next();

  [[nodiscard]] std::span<const float> samples() const { return samples_; }
  [[nodiscard]] int start_s() const { return start_s_; }
  [[nodiscard]] bool is_last() const { return samples_.size() < size_; }
  /// The length of the recording, which is known once the last passage has been read.
  [[nodiscard]] double length_s() const;

 private:
  const Recording& recording_;
  const Progress& progress_;
  Resampler resampler_;
  std::size_t size_;
  std::ptrdiff_t rate_hz_;
  int advance_s_;
  int start_s_ = 0;
  std::vector<float> samples_;
};

}  // namespace beatsynth
