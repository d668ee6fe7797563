// A buffer that a thread fills with a sound, repeated without end, ahead of the playback. It is
// needed because rendering a large table may pause for longer than a device can wait.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "base/numbers.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

/// Where a sound is at each frame of a playback: in its intro, and then in lap after lap.
struct Laps {
  explicit Laps(const Sound& sound)
      : intro(sound.intro_frames()), length(sound.timing().frames - intro) {}

  /// The intro counts for lap 0. Before frame 0 comes the end of the loop.
  [[nodiscard]] std::int64_t lap_at(std::int64_t frame) const {
    return std::max<std::int64_t>(0, frame - intro) / length;
  }
  [[nodiscard]] std::int64_t place_at(std::int64_t frame) const {
    return frame >= 0 && frame < intro ? frame : intro + floor_modulo(frame - intro, length);
  }
  /// The frame at which so many laps are over.
  [[nodiscard]] std::int64_t end_of(std::int64_t laps) const { return intro + laps * length; }

  std::int64_t intro;
  std::int64_t length;
};

/// Frame numbers run on through the repeats, and may be negative. Only one thread at a time may
/// read, and only forward.
class RenderAheadBuffer {
 public:
  RenderAheadBuffer(std::shared_ptr<const Sound> sound, double gain, std::int64_t first_frame);
  RenderAheadBuffer(const RenderAheadBuffer&) = delete;
  RenderAheadBuffer& operator=(const RenderAheadBuffer&) = delete;
  ~RenderAheadBuffer();

  [[nodiscard]] bool loops() const { return sound_->loops(); }
  [[nodiscard]] Timing timing() const { return timing_; }
  [[nodiscard]] Laps laps() const { return laps_; }
  /// Drops the frames before `first`, and waits until `count` frames from there are ready.
  void advance_to(std::int64_t first, std::int64_t count);
  /// Advances to `first`, and fills `samples` with stereo frames, scaled by the gain.
  void read(std::int64_t first, std::span<float> samples);

 private:
  void render(std::int64_t frame);

  std::shared_ptr<const Sound> sound_;
  Timing timing_;
  Laps laps_;
  float gain_;

  std::mutex mutex_;
  std::condition_variable changed_;
  /// Rendered samples in chunks of equal length, with as many channels as the sound has.
  std::deque<std::vector<float>> chunks_;
  /// The frame at which the first chunk starts.
  std::int64_t first_frame_;
  std::exception_ptr failure_;
  bool is_over_ = false;
  std::thread renderer_;
};

}  // namespace beatsynth
