// Sound as samples that can be computed at any position, and the way to write it to a file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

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
  /// Whether the end joins the start, or the end of the intro, without a seam.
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
  /// The frames before the loop, which are played only once.
  [[nodiscard]] virtual std::int64_t intro_frames() const { return 0; }
  /// The frame of the first bar line, if the sound has bars.
  [[nodiscard]] virtual std::optional<std::int64_t> first_downbeat() const { return std::nullopt; }
  /// The frame at which the loop's music first starts. The intro's tails ring on after it.
  [[nodiscard]] virtual std::int64_t first_lap() const { return intro_frames(); }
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

/// The integrated loudness of EBU R 128, measured round the loop. If the true peak would then pass
/// -1 dBTP, the level is lower, with a warning.
struct Loudness {
  double lufs = -23;
};

using Level = std::variant<Peak, Gain, Loudness>;

/// Text in a sound file, such as {"title", "Harbour"}. The key is ASCII in any case.
struct Tag {
  std::string key;
  std::string value;
};

/// The frames of a file that a player should repeat.
struct LoopRegion {
  std::int64_t first_frame = 0;
  std::int64_t frames = 0;
};

struct AudioOptions {
  SampleFormat sample_format = SampleFormat::pcm16;
  /// Short for a `level` of Peak{peak_dbfs}.
  std::optional<double> peak_dbfs{};
  /// Of the loop. An intro is written once.
  std::int64_t repeats = 1;
  /// Marks the loop in a WAV's `smpl` chunk, or in the comments of a FLAC or an Ogg.
  bool loop_marker = true;
  /// 0 takes all usable cores, up to 24. The bytes do not depend on it.
  int threads = 0;
  Progress progress{};
  Level level{};
  /// Without it, the loop is all that follows the intro, if the sound loops.
  std::optional<LoopRegion> loop{};
  /// The MIDI key that a WAV's marker names, for samplers.
  int root_key = 60;
  /// Whether repeating a sound that does not loop gets a warning.
  bool warns_of_seam = true;
  /// If it is set, it follows the search for the peak, and `progress` only the writing.
  Progress peak_progress{};
  /// For Ogg Vorbis, Opus and MP3: from 0, the smallest file, to 1, the truest sound.
  std::optional<double> quality{};
  std::vector<Tag> tags{};
  /// Whether the report has the loudness and the true peak, also if the level is no Loudness.
  bool measures = false;
};

/// One of the sounds that add up to a mix, and its file.
struct Stem {
  int part = 0;
  std::string name{};
  std::filesystem::path path{};
  /// At most two stems are in memory at a time: another thread may make the next while one is
  /// written. It has the length, the loop and the channels of the mix.
  std::function<std::shared_ptr<const Sound>(const Progress&)> make{};
};

/// What was written. Frames count at the sound's own rate.
struct AudioReport {
  struct StemFile {
    int part = 0;
    std::string name;
    std::filesystem::path path;
    /// Of its largest sample as a decoder gives it, unless it is silent.
    std::optional<double> peak_dbfs;
  };

  std::filesystem::path path{};
  /// With all repeats.
  Timing timing{};
  int channels = 1;
  std::optional<LoopRegion> loop{};
  std::optional<std::int64_t> first_downbeat{};
  std::int64_t first_lap = 0;
  /// What the level came to. It gives the same samples again.
  Gain gain{};
  /// Are set if they were measured and the sound is not silent. A lossy file is measured decoded.
  std::optional<double> lufs{};
  std::optional<double> true_peak_dbtp{};
  std::vector<StemFile> stems{};
};

/// The report as JSON.
std::string format_report(const AudioReport& report);

/// Writes the sound in the format that the output's extension names, or as WAV to a stream without
/// one. The caller commits the output.
AudioReport write_audio(Output& output, const Sound& sound, const AudioOptions& options = {},
                        const Warn& warn = ignore_warning);
/// Adds a mix and its stems to the set, all in the mix's format and at one gain. That gain is lower
/// than a Peak or a Loudness asks for if a stem would clip. The caller commits the set.
AudioReport write_audio(OutputSet& files, const std::filesystem::path& path, const Sound& mix,
                        std::span<const Stem> stems, const AudioOptions& options = {},
                        const Warn& warn = ignore_warning);
/// Writes one file, which is replaced only once the new one is complete.
void write_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options = {}, const Warn& warn = ignore_warning);

/// What write_audio would report of a lossless file, without writing one.
AudioReport measure_audio(const Sound& sound, const AudioOptions& options = {},
                          const Warn& warn = ignore_warning);

/// Throws OptionError unless write_audio knows a format for this name.
void check_audio_path(const std::filesystem::path& path);
/// What the format of a name can do.
struct AudioFeatures {
  /// Its encoder takes a quality, and no sample format.
  bool is_lossy = false;
  bool marks_loops = false;
};
AudioFeatures audio_features(const std::filesystem::path& path);
/// The extension of other files in that format: the name's own, or ".wav" for a stream without one.
std::string audio_extension(const std::filesystem::path& path);
/// Throws what write_audio would for these options, without opening or writing anything.
void check_audio(const std::filesystem::path& path, const Sound& sound,
                 const AudioOptions& options);
/// A sample rate for a format that cannot hold the default one.
std::optional<int> required_rate_hz(const std::filesystem::path& path);

}  // namespace beatsynth
