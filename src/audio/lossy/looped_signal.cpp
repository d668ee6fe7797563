#include "audio/lossy/looped_signal.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t signal_block_frames = 1 << 15;

}  // namespace

std::vector<float> LoopedSignal::read(std::int64_t first, std::int64_t count) {
  std::vector<float> samples(count * channels_);
  const std::scoped_lock lock(mutex_);
  for (std::int64_t done = 0; done < count; ++done) {
    const std::optional<std::int64_t> place = place_of(first + done);
    if (!place) continue;
    const std::vector<float>& source = block(*place / signal_block_frames);
    std::copy_n(&source[*place % signal_block_frames * channels_], channels_,
                &samples[done * channels_]);
  }
  return samples;
}

std::optional<std::int64_t> LoopedSignal::place_of(std::int64_t frame) const {
  if (frame >= 0 && frame < frames_) return frame;
  if (!loop_) return std::nullopt;
  const auto [start, length] = *loop_;
  if (frame < 0 ? start > 0 : start + length < frames_) return std::nullopt;
  return start + floor_modulo(frame - start, length);
}

const std::vector<float>& LoopedSignal::block(std::int64_t number) {
  std::vector<float>& samples = blocks_[number];
  if (samples.empty()) {
    const std::int64_t first = number * signal_block_frames;
    samples.resize(std::min(signal_block_frames, frames_ - first) * channels_);
    reader_(first, samples);
  }
  return samples;
}

}  // namespace beatsynth
