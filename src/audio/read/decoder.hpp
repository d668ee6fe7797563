// The libraries that turn a sound file into samples, behind one face.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "audio/read/stream.hpp"

namespace beatsynth {

class Decoder {
 public:
  struct Facts {
    int rate_hz = 0;
    int channels = 0;
    /// As the header has it; INT64_MAX if it has none.
    std::int64_t stated_frames = 0;
  };

  Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  virtual ~Decoder() = default;

  [[nodiscard]] virtual Facts facts() const = 0;
  /// Fills `samples` with whole, interleaved frames. Returns their number, which is 0 at the end.
  virtual std::int64_t read(std::span<float> samples) = 0;
  /// At the end: whether the file was cut off or damaged.
  [[nodiscard]] virtual bool ended_early() const = 0;
};

// The file outlives the decoder. `name` is for messages.
std::unique_ptr<Decoder> open_with_sndfile(const std::string& name, StreamReader reader);
/// libsndfile would run the same library, but lets it print to standard error.
std::unique_ptr<Decoder> open_with_mpg123(const std::string& name, StreamReader reader);
std::unique_ptr<Decoder> open_with_ffmpeg(const std::string& name, int descriptor,
                                          std::string_view demuxer);

[[noreturn]] void refuse_recording(const std::string& name, std::string_view reason);

/// What ffmpeg has said of a file, when each of its lines is tagged with a level.
struct FfmpegLog {
  /// As the container states it.
  std::optional<double> seconds;
  bool has_error = false;
  /// Why there is no sound, if there is none: words that follow the file's name.
  std::string failure;
};

FfmpegLog parse_ffmpeg_log(std::string_view text);

}  // namespace beatsynth
