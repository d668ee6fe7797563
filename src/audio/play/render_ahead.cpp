#include "audio/play/render_ahead.hpp"

#include <algorithm>

#include "os/terminal.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t frames_per_chunk = 8192;
// 47 s at the usual rate, and 2.7 s at the highest.
constexpr std::size_t chunks_ahead = 256;

}  // namespace

RenderAheadBuffer::RenderAheadBuffer(std::shared_ptr<const Sound> sound, double gain,
                                     std::int64_t first_frame)
    : sound_(std::move(sound)),
      timing_(sound_->timing()),
      laps_(*sound_),
      gain_(static_cast<float>(gain)),
      first_frame_(first_frame) {
  renderer_ = start_background_thread([this, first_frame] {
    try {
      render(first_frame);
    } catch (const std::exception&) {
      const std::scoped_lock lock(mutex_);
      failure_ = std::current_exception();
      changed_.notify_all();
    }
  });
}

RenderAheadBuffer::~RenderAheadBuffer() {
  {
    const std::scoped_lock lock(mutex_);
    is_over_ = true;
  }
  changed_.notify_all();
  renderer_.join();
}

void RenderAheadBuffer::render(std::int64_t frame) {
  const Sound::Reader read = sound_->reader();
  const std::int64_t channels = sound_->channels();
  // A short loop is rendered only once.
  std::vector<float> whole(timing_.frames < frames_per_chunk ? channels * timing_.frames : 0);
  if (!whole.empty()) read(0, whole);

  while (true) {
    std::vector<float> chunk(channels * frames_per_chunk);
    for (std::span<float> rest = chunk; !rest.empty();) {
      const std::int64_t place = laps_.place_at(frame);
      const std::int64_t count =
          std::min<std::int64_t>(std::ssize(rest), channels * (timing_.frames - place));
      if (whole.empty()) {
        read(place, rest.first(count));
      } else {
        std::copy_n(&whole[channels * place], count, rest.begin());
      }
      rest = rest.subspan(count);
      frame += count / channels;
    }

    std::unique_lock lock(mutex_);
    chunks_.push_back(std::move(chunk));
    changed_.notify_all();
    changed_.wait(lock, [this] { return is_over_ || chunks_.size() < chunks_ahead; });
    if (is_over_) return;
  }
}

void RenderAheadBuffer::advance_to(std::int64_t first, std::int64_t count) {
  std::unique_lock lock(mutex_);
  while (true) {
    for (; !chunks_.empty() && first_frame_ + frames_per_chunk <= first; chunks_.pop_front()) {
      first_frame_ += frames_per_chunk;
      changed_.notify_all();
    }
    if (first_frame_ + std::ssize(chunks_) * frames_per_chunk >= first + count) return;
    if (failure_) std::rethrow_exception(failure_);
    changed_.wait(lock);
  }
}

void RenderAheadBuffer::read(std::int64_t first, std::span<float> samples) {
  const std::int64_t count = std::ssize(samples) / 2;
  const std::int64_t channels = sound_->channels();
  advance_to(first, count);
  const std::scoped_lock lock(mutex_);
  for (std::int64_t i = 0; i < count; ++i) {
    const std::int64_t offset = first + i - first_frame_;
    const float* frame = &chunks_[offset / frames_per_chunk][offset % frames_per_chunk * channels];
    samples[2 * i] = gain_ * frame[0];
    samples[2 * i + 1] = gain_ * frame[channels - 1];
  }
}

}  // namespace beatsynth
