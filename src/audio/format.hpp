// Which libsndfile format a file name and the options ask for.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

#include "beatsynth/sound.hpp"

namespace beatsynth {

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
};

int bytes_per_sample(SampleFormat format);

/// Throws OptionError for what the format cannot hold, and warns of what would spoil the loop.
AudioFormat choose_format(const std::filesystem::path& path, const Sound& sound,
                          const AudioOptions& options, const Warn& warn);

}  // namespace beatsynth
