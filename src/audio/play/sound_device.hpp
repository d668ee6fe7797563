// A sound device as its driver shows it: it takes bytes, and only in some formats.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "beatsynth/player.hpp"

namespace beatsynth {

/// Enough for a machine that is busy with the next render, and short enough to hear an edit soon.
inline constexpr int device_buffer_ms = 300;

/// How a device stores a sample, in the machine's byte order.
struct SampleEncoding {
  enum class Kind : std::uint8_t { signed_integer, unsigned_integer, floating };

  Kind kind = Kind::signed_integer;
  int bytes = 2;

  bool operator==(const SampleEncoding&) const = default;
};

struct DeviceFormat {
  int rate_hz = 0;
  int channels = 0;
  SampleEncoding encoding{};
};

/// What a driver gets wrong, and its caller must make up for.
struct DriverQuirks {
  /// It claims every rate that is less than this far from one of the device's, and plays at that.
  int rate_tolerance_percent = 0;
  /// It may drop the end of a sound, by up to the length of its buffer.
  bool drops_the_end = false;
};

/// It plays one stream: it is started, written to, and drained.
class SoundDevice {
 public:
  virtual ~SoundDevice() = default;

  [[nodiscard]] virtual DriverQuirks quirks() const = 0;
  /// The best format with so many channels for each of these rates that the driver claims, in their
  /// order. The device's own format may follow them.
  virtual std::vector<DeviceFormat> offers(std::span<const int> rates_hz, int channels) = 0;
  /// Returns false if the device refuses.
  virtual bool start(const DeviceFormat& format) = 0;
  /// Takes whole frames, and waits while the device's buffer is full.
  virtual void write(std::span<const std::byte> bytes) = 0;
  virtual void drain() = 0;
};

/// The default device of the first sound system that answers. Throws Error if there is none.
std::unique_ptr<SoundDevice> open_default_device();

/// Starts the device in the format that loses least of stereo at this rate, and returns the format
/// that it truly plays. Throws Error if there is none.
DeviceFormat start_in_best_format(SoundDevice& device, int rate_hz);

/// Turns stereo frames into the format's channels and encoding. A single channel gets their mean,
/// and channels after the second get silence.
void encode_frames(std::span<const float> stereo, const DeviceFormat& format,
                   std::vector<std::byte>& bytes);

using DeviceOpener = std::function<std::unique_ptr<SoundDevice>()>;

/// A Speaker that converts its sound to what the device takes. It opens a device at once, and
/// another for each later start, since the system's settings may have changed.
std::unique_ptr<Speaker> make_loudspeaker(DeviceOpener open);

}  // namespace beatsynth
