// Plays a sound round and round on a thread of its own, and changes it on the way.
#pragma once

#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <thread>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// Where a Player sends its sound.
class Speaker {
 public:
  virtual ~Speaker() = default;

  /// Before the first samples, and again after finish().
  virtual void start(int rate_hz) = 0;
  /// Stereo frames. Waits while its buffer is full.
  virtual void write(std::span<const std::int16_t> samples) = 0;
  /// Waits until all has been heard.
  virtual void finish() = 0;
  /// About the time until what is written is heard.
  [[nodiscard]] virtual double delay_s() const = 0;
};

/// The system's default device. Throws Error if there is none. For a program only: it sets a
/// variable of the environment, and silences standard error while it opens or starts the device.
std::unique_ptr<Speaker> open_loudspeaker();

class RenderAheadBuffer;

class Player {
 public:
  struct Place {
    /// From 0.
    std::int64_t lap = 0;
    double time_s = 0;
    double length_s = 0;
  };

  /// Without `laps`, it plays until it is destroyed.
  Player(std::unique_ptr<Speaker> speaker, std::optional<std::int64_t> laps);
  Player(const Player&) = delete;
  Player& operator=(const Player&) = delete;
  ~Player();

  /// While another sound plays at the same rate, this one takes over at the same time of the same
  /// lap, with a short crossfade. Otherwise it starts from the top.
  void play(std::shared_ptr<const Sound> sound, Gain gain);

  /// What is being heard, once `patience` is over; nothing as soon as all has been. Throws what
  /// ended the playing, if that failed.
  std::optional<Place> listen(std::chrono::milliseconds patience);

 private:
  /// A buffer on the player's clock, which counts the frames that were written.
  struct Playback {
    std::unique_ptr<RenderAheadBuffer> buffer;
    /// Clock plus this is the buffer's frame.
    std::int64_t offset = 0;
  };

  bool hand_over(const std::shared_ptr<const Sound>& sound, double gain);
  void stop();
  void run();
  /// Returns false after the last lap.
  bool fill_block(std::vector<float>& block);

  std::unique_ptr<Speaker> speaker_;
  std::optional<std::int64_t> laps_;

  std::mutex mutex_;
  std::condition_variable ended_;
  std::int64_t clock_ = 0;
  Playback current_;
  Playback next_;
  /// Freeing a large table would hold up the playing thread.
  Playback retired_;
  bool is_writing_ = false;
  bool is_heard_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace beatsynth
