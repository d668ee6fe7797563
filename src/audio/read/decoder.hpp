// One interface to the decoders of sound files: libsndfile, libmpg123 and the program ffmpeg.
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
    /// The length that the header states, or INT64_MAX if it states none.
    std::int64_t stated_frames = 0;
  };

  Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  virtual ~Decoder() = default;

  [[nodiscard]] virtual Facts facts() const = 0;
  /// Fills `samples` with whole, interleaved frames. Returns their number, which is 0 at the end.
  virtual std::int64_t read(std::span<float> samples) = 0;
  /// Whether the file was cut off or damaged. Ask once read() has returned 0.
  [[nodiscard]] virtual bool ended_early() const = 0;
};

// The file outlives the decoder. `name` is for messages.
std::unique_ptr<Decoder> open_with_sndfile(const std::string& name, StreamReader reader);
/// libsndfile would run the same library, but lets it print to standard error.
std::unique_ptr<Decoder> open_with_mpg123(const std::string& name, StreamReader reader);
std::unique_ptr<Decoder> open_with_ffmpeg(const std::string& name, int descriptor,
                                          std::string_view demuxer);

[[noreturn]] void refuse_recording(const std::string& name, std::string_view reason);

/// What ffmpeg's log says about a file. Each line of the log must be tagged with its level.
struct FfmpegLog {
  /// The duration that the container states.
  std::optional<double> seconds;
  bool has_error = false;
  /// If decoding gave no sound, the reason, worded to follow the file's name in a message.
  std::string failure;
};

FfmpegLog parse_ffmpeg_log(std::string_view text);

}  // namespace beatsynth
