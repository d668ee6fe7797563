// Where a Player sends its sound.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

namespace beatsynth {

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

}  // namespace beatsynth
