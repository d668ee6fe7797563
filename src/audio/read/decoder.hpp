// One interface to the decoders of sound files: libsndfile, libmpg123 and the program ffmpeg.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "audio/read/stream.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth {

/// The decoder has failed through no fault of the file, so what it gave must not count as all.
class DecoderFailure : public Error {
 public:
  using Error::Error;
};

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
  /// Before the first read, goes to that frame if it can do so exactly and without decoding.
  virtual bool seek(std::int64_t /*frame*/) { return false; }
  /// Whether the file was cut off or damaged. Ask once read() has returned 0.
  [[nodiscard]] virtual bool ended_early() const = 0;
};

// The file outlives the decoder. `name` is for messages.
std::unique_ptr<Decoder> open_with_sndfile(const std::string& name, StreamReader reader);
/// libsndfile would run the same library, but lets it print to standard error.
std::unique_ptr<Decoder> open_with_mpg123(const std::string& name, StreamReader reader);
std::unique_ptr<Decoder> open_with_ffmpeg(const std::string& name, int descriptor,
                                          const Stream& stream);

[[noreturn]] void refuse_recording(const std::string& name, std::string_view reason);

/// What ffmpeg's log says about a file. Each line of the log must be tagged with its level.
struct FfmpegLog {
  /// The duration that the container states.
  std::optional<double> seconds;
  /// The track is AMR, whose pauses ffmpeg takes for errors. Those do not count as one.
  bool is_amr = false;
  bool has_error = false;
  /// It says that it was interrupted, or ran out of memory.
  bool was_stopped = false;
  /// It has written its closing summary.
  bool has_finished = false;
  /// If decoding gave no sound, the reason, worded to follow the file's name in a message.
  std::string failure;
};

FfmpegLog parse_ffmpeg_log(std::string_view text);

}  // namespace beatsynth
