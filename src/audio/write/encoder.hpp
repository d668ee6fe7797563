// libsndfile's writer of the lossless formats, with every failure turned into an Error.
#pragma once

#include <sndfile.h>

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "audio/write/format.hpp"
#include "audio/write/sink.hpp"

namespace beatsynth {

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
  void add_tags(const AudioFormat& format);
  void check(bool succeeded) const;

  std::string name_;
  Sink sink_;
  std::int64_t position_ = 0;
  std::int64_t length_ = 0;
  int error_number_ = 0;
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_{nullptr, sf_close};
};

}  // namespace beatsynth
