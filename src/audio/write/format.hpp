// Which libsndfile format a file name and the options ask for.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

#include "beatsynth/sound.hpp"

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
  /// The loop to store in a WAV's `smpl` chunk.
  std::optional<LoopRegion> marked_loop{};
  int channels = 1;
  /// The MIDI key to store in that chunk, for samplers.
  int root_key = 0;
  /// The loop to store in the comments of a FLAC or an Ogg.
  std::optional<LoopRegion> commented_loop{};

  [[nodiscard]] std::int64_t bytes() const { return frames * channels * bytes_per_sample(samples); }
};

/// The level of the largest sample, in whichever way the options give it.
std::optional<double> peak_level_dbfs(const AudioOptions& options);
/// Throws OptionError for options past the limits.
void check_audio_options(const Sound& sound, const AudioOptions& options);

/// Throws OptionError for what the format cannot hold, and warns of what would spoil the loop.
AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn);

}  // namespace beatsynth
