// Plays a sound in a loop on a thread of its own, and can swap it for another while it plays.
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

  /// Is called before the first samples, and again after finish().
  virtual void start(int rate_hz) = 0;
  /// Takes interleaved stereo frames, and waits while the device's buffer is full.
  virtual void write(std::span<const std::int16_t> samples) = 0;
  /// Waits until all has been heard.
  virtual void finish() = 0;
  /// The approximate latency between writing a sample and hearing it.
  [[nodiscard]] virtual double delay_s() const = 0;
};

/// The system's default device, for which the sound is converted to a rate, a sample format and a
/// number of channels that it takes. Throws Error if there is none. For a program only: it sets a
/// variable of the environment, and silences standard error while it opens or starts the device.
std::unique_ptr<Speaker> open_loudspeaker();

class RenderAheadBuffer;

class Player {
 public:
  struct Place {
    /// The number of the repeat, counted from 0.
    std::int64_t lap = 0;
    double time_s = 0;
    double length_s = 0;
  };

  /// Without `laps`, it plays until it is destroyed. A sound's intro comes before its first lap.
  Player(std::unique_ptr<Speaker> speaker, std::optional<std::int64_t> laps);
  Player(const Player&) = delete;
  Player& operator=(const Player&) = delete;
  /// Fades out what still plays, and waits until that has been heard.
  ~Player();

  /// While another sound plays at the same rate, this one takes over at the same time of the same
  /// lap, with a short crossfade. Otherwise it starts from the top, once the other has faded out.
  void play(std::shared_ptr<const Sound> sound, Gain level);

  /// Waits for `patience` and returns the place that is being heard, or returns nothing as soon as
  /// the last lap has ended. If playing failed, it throws that error.
  std::optional<Place> listen(std::chrono::milliseconds patience);

 private:
  /// A buffer on the player's clock, which counts the frames that were written.
  struct Playback {
    std::unique_ptr<RenderAheadBuffer> buffer;
    /// Adding this to the clock gives the frame in the buffer.
    std::int64_t offset = 0;
  };

  bool hand_over(const std::shared_ptr<const Sound>& sound, double gain);
  void stop();
  void run();
  /// Returns false after the last lap, or after the block that fades out.
  bool fill_block(std::vector<float>& block);

  std::unique_ptr<Speaker> speaker_;
  std::optional<std::int64_t> laps_;

  std::mutex mutex_;
  std::condition_variable ended_;
  std::int64_t clock_ = 0;
  Playback current_;
  Playback next_;
  /// The last sound waits here, since freeing a large table would hold up the playing thread.
  Playback retired_;
  bool is_writing_ = false;
  bool is_stopping_ = false;
  bool is_heard_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace beatsynth
