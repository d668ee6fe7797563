// A sound file of any format, as blocks of mono samples.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "audio/read/mono_stream.hpp"
#include "beatsynth/error.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// Whether a file that starts with `head` may be a recording, and is not text.
bool may_be_recording(std::string_view head);

class Recording {
 public:
  /// `file` is still unread. Anything but a regular file is copied to a temporary file first.
  /// One that states a length past the limit is refused, unless less than that is `wanted_s`.
  Recording(InputFile& file, Warn warn, std::optional<double> wanted_s = {});
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int rate_hz() const { return rate_hz_; }
  [[nodiscard]] int channels() const { return channels_; }
  /// As the header has it, which may be wrong: good for a progress bar.
  [[nodiscard]] std::int64_t stated_frames() const { return stated_frames_; }

  /// The channels' Downmix. Files that were joined follow each other at the first one's rate.
  /// Returns the frames read, which are fewer only at the end.
  std::size_t read(std::span<float> samples);
  /// Goes back to the first frame, to read the Downmix again or `only` one channel.
  void rewind(std::optional<int> only = {});

 private:
  std::unique_ptr<Decoder> open(const Stream& stream);
  /// Nothing, and a note of the damage, if it cannot be decoded.
  std::unique_ptr<Decoder> try_to_open(const Stream& stream);
  /// Returns the decoder of the first stream.
  std::unique_ptr<Decoder> find_contents();
  std::unique_ptr<Decoder> open_first_stream();
  /// Of all streams; infinite if one states none.
  double stated_length_s(const Decoder::Facts& first);
  void next_stream();

  std::string name_;
  Warn warn_;
  Descriptor descriptor_;
  FileView view_;
  Contents contents_;
  int rate_hz_ = 0;
  int channels_ = 0;
  std::optional<int> only_;
  std::int64_t stated_frames_ = 0;
  std::size_t next_stream_ = 0;
  std::unique_ptr<MonoStream> stream_;
  std::int64_t position_ = 0;
  bool has_warned_ = false;
};

}  // namespace beatsynth
