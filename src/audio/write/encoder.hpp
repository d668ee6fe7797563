// libsndfile's writer, with every failure turned into an Error, and the sinks that take its bytes.
#pragma once

#include <sndfile.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "audio/write/format.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

/// Stores bytes at an offset, and returns 0 or the errno. libsndfile hides some failed writes, and
/// cannot write a header to a pipe, so it writes to a sink instead of to a file.
using Sink = std::function<int(std::int64_t offset, std::string_view bytes)>;

/// Writes to a file that can seek.
Sink file_sink(int descriptor);
Sink memory_sink(std::string& memory);

/// Writes to a pipe: first the header in `unsent`, then in order the bytes after it. The header
/// waits for the first samples, because SoX loses a pipe's first 256 bytes unless they come in one
/// read. After a very short sound, the caller must send what is left in `unsent`.
Sink stream_sink(int descriptor, std::string& unsent);

class Encoder {
 public:
  /// `name` is for messages.
  Encoder(std::string name, const AudioFormat& format, Sink sink);
  Encoder(const Encoder&) = delete;
  Encoder& operator=(const Encoder&) = delete;

  void write(std::span<const std::int16_t> samples);
  /// 24-bit samples stand in the high bits.
  void write(std::span<const std::int32_t> samples);
  void write(std::span<const float> samples);
  void finish();

  /// The header that a WAV will have once all its frames are written, from a dry run.
  static std::string final_header(const std::string& name, const AudioFormat& format);

 private:
  static SF_VIRTUAL_IO callbacks();
  void check(bool succeeded) const;

  std::string name_;
  Sink sink_;
  std::int64_t position_ = 0;
  std::int64_t length_ = 0;
  int error_number_ = 0;
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_{nullptr, sf_close};
};

/// LOOPSTART and LOOPLENGTH, the Vorbis comments that game engines read in FLAC and Ogg. libsndfile
/// cannot write them, so it writes a title and an artist of the same lengths, to be overwritten.
class LoopComments {
 public:
  /// The comments come second in both formats, and an Ogg page ends within 64 KiB.
  static constexpr std::int64_t head_bytes = 1 << 17;

  explicit LoopComments(LoopRegion loop);

  /// The placeholders to give libsndfile.
  [[nodiscard]] std::string title() const;
  [[nodiscard]] std::string artist() const;

  /// Overwrites the placeholders in `head`, the first `head_bytes` of the finished file.
  void fill_in(std::string& head, const std::string& name) const;

 private:
  std::string start_;
  std::string length_;
};

}  // namespace beatsynth
