// A recording in overlapping passages, so that memory does not grow with its length.
#include "transcription/passage.hpp"

#include <algorithm>

namespace beatsynth {

PassageReader::PassageReader(Recording& recording, int rate_hz, int passage_s, int overlap_s,
                             const Progress& progress)
    : recording_(recording),
      progress_(progress),
      resampler_([&recording](std::span<float> block) { return recording.read(block); },
                 recording.rate_hz(), rate_hz),
      size_(static_cast<std::size_t>(passage_s) * rate_hz),
      rate_hz_(rate_hz),
      advance_s_(passage_s - overlap_s) {}

bool PassageReader::next() {
  if (!samples_.empty()) {
    if (is_last()) return false;
    samples_.erase(samples_.begin(), samples_.begin() + advance_s_ * rate_hz_);
    start_s_ += advance_s_;
    if (progress_) {
      progress_(std::min(1.0, static_cast<double>(resampler_.frames_read()) /
                                  static_cast<double>(recording_.stated_frames())));
    }
  }
  resampler_.fill(samples_, size_);
  return !samples_.empty();
}

double PassageReader::length_s() const {
  return static_cast<double>(resampler_.frames_read()) / recording_.rate_hz();
}

}  // namespace beatsynth
