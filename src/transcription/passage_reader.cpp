// A recording in overlapping passages, so that memory does not grow with its length.
#include "transcription/passage.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "transcription/transcribe.hpp"

namespace beatsynth {
namespace {

void check_start(const Recording& recording, double start_s, double length_s) {
  if (start_s < length_s) return;
  throw Error(formatted("{}: it ends at {:g} s, so an excerpt must start before that",
                        recording.name(), length_s));
}

}  // namespace

void require_sound_after(Recording& recording, double start_s) {
  const double rate_hz = recording.rate_hz();
  const std::int64_t frames = recording.skip(std::llround(start_s * rate_hz) + 1);
  check_start(recording, start_s, static_cast<double>(frames) / rate_hz);
  recording.rewind();
}

// The passages lie where they do in the whole recording, so that they give the same notes.
PassageReader::PassageReader(Recording& recording, int rate_hz, int passage_s, int overlap_s,
                             TimeRange range, const Progress& progress)
    : recording_(recording),
      progress_(progress),
      resampler_([&recording](std::span<float> block) { return recording.read(block); },
                 recording.rate_hz(), rate_hz),
      size_(static_cast<std::size_t>(passage_s) * rate_hz),
      rate_hz_(rate_hz),
      advance_s_(passage_s - overlap_s),
      margin_s_(overlap_s / 2.0),
      range_(range),
      first_s_(advance_s_ *
               static_cast<std::int64_t>(std::max(0.0, range.start_s - overlap_s) / advance_s_)),
      start_s_(first_s_) {}

bool PassageReader::next() {
  if (samples_.empty()) {
    skipped_frames_ = recording_.skip(first_s_ * recording_.rate_hz());
  } else {
    const auto covered_s = static_cast<double>(start_s_ + advance_s_);
    if (is_last() || covered_s + margin_s_ / 2 >= range_.end_s) return false;
    samples_.erase(samples_.begin(), samples_.begin() + advance_s_ * rate_hz_);
    start_s_ += advance_s_;
    if (progress_) {
      const double wanted = std::min(static_cast<double>(recording_.stated_frames()),
                                     range_.end_s * recording_.rate_hz());
      progress_(std::min(1.0, static_cast<double>(resampler_.frames_read()) /
                                  std::max(1.0, wanted - static_cast<double>(skipped_frames_))));
    }
  }
  resampler_.fill(samples_, size_);
  if (is_last() && range_.start_s > 0) check_start(recording_, range_.start_s, length_s());
  return !samples_.empty();
}

double PassageReader::length_s() const {
  return static_cast<double>(skipped_frames_ + resampler_.frames_read()) / recording_.rate_hz();
}

}  // namespace beatsynth
