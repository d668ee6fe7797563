// Which libsndfile format a file name and the options ask for.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

#include "beatsynth/sound.hpp"
#include "music/pitch.hpp"

namespace beatsynth {

int bytes_per_sample(SampleFormat format);

struct AudioFormat {
  /// libsndfile's container and encoding.
  int code = 0;
  int rate_hz = 0;
  /// All frames of the file, repeats included.
  std::int64_t frames = 0;
  /// What the encoder is fed. Lossy formats take floats.
  SampleFormat samples = SampleFormat::pcm16;
  bool is_wav = false;
  bool marks_loop = false;
  int channels = 1;
  /// For samplers, in a WAV's marker.
  int root_key = middle_c;
  /// The length for a FLAC's or an Ogg's loop comments, or 0.
  std::int64_t commented_frames = 0;

  [[nodiscard]] std::int64_t bytes() const { return frames * channels * bytes_per_sample(samples); }
};

/// A rate for a file that cannot hold the usual one.
std::optional<int> needed_rate_hz(const std::filesystem::path& path);

/// Throws OptionError unless the name tells a format.
void check_container(const std::filesystem::path& path);
/// Throws OptionError for options past the limits.
void check_audio_options(const Sound& sound, const AudioOptions& options);
/// For a sound that is repeated though it does not loop.
inline constexpr std::string_view seam_warning =
    "this sound does not loop, so its repeats do not join smoothly";

/// Throws OptionError for what the format cannot hold, and warns of what would spoil the loop.
AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn);

}  // namespace beatsynth
