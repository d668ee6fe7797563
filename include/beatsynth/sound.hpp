// Sound as samples that can be computed at any position, and the way to write it to a file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>

#include "beatsynth/error.hpp"

namespace beatsynth {

inline constexpr int default_rate_hz = 44100;

/// The length of a sound.
struct Timing {
  std::int64_t frames = 0;
  int rate_hz = default_rate_hz;

  [[nodiscard]] double seconds() const { return static_cast<double>(frames) / rate_hz; }
};

/// round(seconds * rate_hz) frames. Throws OptionError outside the limits.
Timing make_timing(double seconds, int rate_hz = default_rate_hz);

/// A mono or stereo signal of any loudness.
class Sound {
 public:
  /// Computes the frames from `first_frame` on. A frame has a sample for each channel, the left
  /// first, and the same bits in every call.
  using Reader = std::function<void(std::int64_t first_frame, std::span<float> samples)>;
  /// The larger of `known` and the largest magnitude among `count` frames from `first_frame` on,
  /// which lie within the sound. It is asked from the end of the sound toward the start.
  using PeakFinder =
      std::function<float(std::int64_t first_frame, std::int64_t count, float known)>;

  virtual ~Sound() = default;

  [[nodiscard]] virtual Timing timing() const = 0;
  /// Whether the end joins the start without a seam.
  [[nodiscard]] virtual bool loops() const = 0;
  /// A reader serves one thread and must not outlive the sound.
  [[nodiscard]] virtual Reader reader() const = 0;
  /// The work, counted in frames, that a reader wastes when it jumps to a new position.
  [[nodiscard]] virtual std::int64_t seek_cost_frames() const { return 0; }
  /// A quicker way to the peak than reading every frame, or an empty function. Like a reader, it
  /// serves one thread.
  [[nodiscard]] virtual PeakFinder peak_finder() const { return {}; }
  /// 1 or 2.
  [[nodiscard]] virtual int channels() const { return 1; }
};

enum class SampleFormat : std::uint8_t { pcm16, pcm24, float32 };

struct AudioOptions {
  SampleFormat sample_format = SampleFormat::pcm16;
  /// The level of the largest sample; without it, 30000/32768 of full scale.
  std::optional<double> peak_dbfs{};
  std::int64_t repeats = 1;
  /// Marks a looping WAV with a `smpl` chunk, and a FLAC or an Ogg with loop comments.
  bool loop_marker = true;
  /// 0 takes all usable cores, up to 24. The bytes do not depend on it.
  int threads = 0;
  Progress progress{};
};

/// Normalises the sound and writes it in the format that the extension names; "-" is WAV on
/// standard output. An existing file is replaced only once the new one is complete.
void write_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options = {}, const Warn& warn = ignore_warning);

}  // namespace beatsynth
