// A sound file of any format, as blocks of mono samples.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "audio/read/containers.hpp"
#include "audio/read/mono_stream.hpp"
#include "beatsynth/error.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// Whether a file that starts with `head` may be a recording, and is not text.
bool may_be_recording(std::string_view head);

class Recording {
 public:
  /// `file` must be unread. Anything but a regular file is copied to a temporary file first. A
  /// stated length past the limit is refused, unless the caller reads only `wanted_s` of it.
  Recording(InputFile& file, Warn warn, std::optional<double> wanted_s = {});
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int rate_hz() const { return rate_hz_; }
  [[nodiscard]] int channels() const { return channels_; }
  /// The length that the headers state. It may be wrong, but is good enough for a progress bar.
  [[nodiscard]] std::int64_t stated_frames() const { return stated_frames_; }

  /// Reads the mix of all channels. Files that were joined follow each other at the first one's
  /// rate. Returns the frames read, which are fewer only at the end.
  std::size_t read(std::span<float> samples);
  /// Before the first read, passes over that many frames, which then do not count for the limit.
  /// Returns their number, which is smaller only at the end.
  std::int64_t skip(std::int64_t frames);
  /// Goes back to the first frame, to read the mix again or `only` one channel.
  void rewind(std::optional<int> only = {});
  /// Each channel from the frame `first` up to `end`, all of one length. Nothing if that is past
  /// `most_frames`. More than two channels are read as their mix.
  std::optional<std::vector<std::vector<float>>> read_channels(std::int64_t most_frames,
                                                               std::int64_t first = 0,
                                                               std::int64_t end = INT64_MAX);

  SamplerMarks sampler_marks() { return find_sampler_marks(view_); }

 private:
  std::unique_ptr<Decoder> open(const Stream& stream);
  /// Returns null, and marks the recording as damaged, if the stream cannot be decoded.
  std::unique_ptr<Decoder> try_to_open(const Stream& stream);
  /// Finds the file's streams, and returns the decoder of the first.
  std::unique_ptr<Decoder> find_contents();
  std::unique_ptr<Decoder> open_first_stream();
  /// The length of all streams together, which is infinite if one states none.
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
  std::int64_t skipped_ = 0;
  bool has_warned_ = false;
};

}  // namespace beatsynth
