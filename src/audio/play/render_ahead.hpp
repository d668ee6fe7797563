// A sound repeated without end, which a thread renders ahead of the listener: a large table may
// pause for longer than a device can wait.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// Its frames count on through the repeats, also below 0. One thread at a time may use it, and
/// never go back.
class RenderAheadBuffer {
 public:
  RenderAheadBuffer(std::shared_ptr<const Sound> sound, double gain, std::int64_t first_frame);
  RenderAheadBuffer(const RenderAheadBuffer&) = delete;
  RenderAheadBuffer& operator=(const RenderAheadBuffer&) = delete;
  ~RenderAheadBuffer();

  [[nodiscard]] bool loops() const { return sound_->loops(); }
  [[nodiscard]] Timing timing() const { return timing_; }
  /// Forgets what lies before `first`, and waits for so many frames from there.
  void advance_to(std::int64_t first, std::int64_t count);
  /// The same, and gives them in stereo and scaled by the gain.
  void read(std::int64_t first, std::span<float> samples);

 private:
  void render(std::int64_t frame);

  std::shared_ptr<const Sound> sound_;
  Timing timing_;
  float gain_;

  std::mutex mutex_;
  std::condition_variable changed_;
  /// Equally long, and in the sound's own channels.
  std::deque<std::vector<float>> chunks_;
  /// Of the first chunk.
  std::int64_t first_frame_;
  std::exception_ptr failure_;
  bool is_over_ = false;
  std::thread renderer_;
};

}  // namespace beatsynth
