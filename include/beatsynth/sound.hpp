// Sound as samples that can be computed at any position, and the way to write it to a file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <variant>

#include "beatsynth/error.hpp"
#include "beatsynth/io.hpp"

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

/// A source of samples. They may have any magnitude, since the level is set when they are written.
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
  /// A file or a loudspeaker takes 1 or 2.
  [[nodiscard]] virtual int channels() const { return 1; }
  /// The sample value that a Gain of 0 dB puts at full scale.
  [[nodiscard]] virtual double full_scale() const { return 1; }
};

enum class SampleFormat : std::uint8_t { pcm16, pcm24, float32 };

/// Brings the largest sample to this level; without one, to 30000/32768 of full scale.
struct Peak {
  std::optional<double> dbfs{};
};

/// A fixed level, whatever the sound's peak. Sounds that are written with one gain keep their
/// balance. A gain that would clip is an Error, unless the samples are floats.
struct Gain {
  double db = 0;
};

using Level = std::variant<Peak, Gain>;

/// The frames of a file that a player should repeat.
struct LoopRegion {
  std::int64_t first_frame = 0;
  std::int64_t frames = 0;
};

struct AudioOptions {
  SampleFormat sample_format = SampleFormat::pcm16;
  /// Short for a `level` of Peak{peak_dbfs}.
  std::optional<double> peak_dbfs{};
  std::int64_t repeats = 1;
  /// Marks the loop in a WAV's `smpl` chunk, or in the comments of a FLAC or an Ogg.
  bool loop_marker = true;
  /// 0 takes all usable cores, up to 24. The bytes do not depend on it.
  int threads = 0;
  Progress progress{};
  Level level{};
  /// Without it, the loop is the whole file if the sound loops.
  std::optional<LoopRegion> loop{};
  /// The MIDI key that a WAV's marker names, for samplers.
  int root_key = 60;
  /// Whether repeating a sound that does not loop gets a warning.
  bool warns_of_seam = true;
  /// If it is set, it follows the search for the peak, and `progress` only the writing.
  Progress peak_progress{};
};

/// Writes the sound in the format that the output's extension names, or as WAV to a stream without
/// one. Returns the gain that its level came to. The caller commits the output.
Gain write_audio(Output& output, const Sound& sound, const AudioOptions& options = {},
                 const Warn& warn = ignore_warning);
/// The same to a file, which is replaced only once the new one is complete.
void write_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options = {}, const Warn& warn = ignore_warning);

/// The gain that write_audio would return.
Gain find_gain(const Sound& sound, const AudioOptions& options = {});

/// Throws OptionError unless write_audio knows a format for this name.
void check_audio_path(const std::filesystem::path& path);
/// Throws what write_audio would for these options, without opening or writing anything.
void check_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options);
/// A sample rate for a format that cannot hold the default one.
std::optional<int> required_rate_hz(const std::filesystem::path& path);

}  // namespace beatsynth
