// Which format a file name and the options ask for.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

#include "audio/lossy/codec.hpp"
#include "base/limits.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

/// A WAV's header may hold its tags twice.
inline constexpr int max_header_bytes = 3 * limits::max_tag_bytes;

int bytes_per_sample(SampleFormat format);

struct AudioFormat {
  /// For messages.
  std::string_view name;
  /// libsndfile's container and encoding, for a lossless format.
  int code = 0;
  /// For a lossy format.
  std::unique_ptr<Codec> (*open_codec)(const CodecOptions&, ByteWriter) = nullptr;
  int rate_hz = 0;
  /// All frames of the file, repeats included.
  std::int64_t frames = 0;
  /// What the encoder is fed. Lossy formats take floats.
  SampleFormat samples = SampleFormat::pcm16;
  bool is_wav = false;
  int channels = 1;
  std::optional<LoopRegion> loop{};
  /// Whether to store the loop in a WAV's `smpl` chunk.
  bool marks_loop = false;
  /// The MIDI key to store in that chunk, for samplers.
  int root_key = 0;
  /// They are checked, and include the loop's comments.
  std::vector<Tag> tags{};

  [[nodiscard]] std::int64_t bytes() const { return frames * channels * bytes_per_sample(samples); }
  /// Whether samples above full scale are lost.
  [[nodiscard]] bool clips() const {
    return samples != SampleFormat::float32 || open_codec != nullptr;
  }
};

/// The frames of a file with the sound and its repeats, and those that a player should repeat.
std::int64_t frames_with_repeats(const Sound& sound, const AudioOptions& options);
std::optional<LoopRegion> loop_of(const Sound& sound, const AudioOptions& options);

/// The level of the largest sample, in whichever way the options give it.
std::optional<double> peak_level_dbfs(const AudioOptions& options);
/// Throws OptionError for options past the limits.
void check_audio_options(const Sound& sound, const AudioOptions& options);

/// Throws OptionError for what the format cannot hold, and warns of what would spoil the loop.
AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn);

}  // namespace beatsynth
