// A sound file of any format that libsndfile reads, as blocks of mono samples.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "beatsynth/error.hpp"
#include "core/input_file.hpp"

struct sf_private_tag;

namespace beatsynth {

/// Whether a file that starts with `head` may be a recording, and is not text.
bool may_be_recording(std::string_view head);

class Recording {
 public:
  /// `file` was opened from `path` and is still unread. A pipe is copied to a temporary file first.
  Recording(const std::filesystem::path& path, InputFile& file, Warn warn);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int rate_hz() const { return rate_hz_; }
  /// As the header has it, which may be wrong: good for a progress bar.
  [[nodiscard]] std::int64_t stated_frames() const { return stated_frames_; }

  /// The mean of the channels. Returns the frames read, which are fewer only at the end.
  std::size_t read(std::span<float> samples);
  /// Goes back to the first frame.
  void rewind();

 private:
  struct Close {
    void operator()(sf_private_tag* sound) const;
  };

  void open();
  void check_ending();

  std::string name_;
  Warn warn_;
  Descriptor descriptor_;
  std::unique_ptr<sf_private_tag, Close> sound_;
  int rate_hz_ = 0;
  int channels_ = 0;
  std::int64_t stated_frames_ = 0;
  std::int64_t position_ = 0;
  bool length_is_exact_ = false;
  bool ending_checked_ = false;
  std::vector<float> interleaved_;
};

}  // namespace beatsynth
