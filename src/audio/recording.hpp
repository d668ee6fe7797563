// A sound file of any format, as blocks of mono samples.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "audio/decoder.hpp"
#include "beatsynth/error.hpp"
#include "core/input_file.hpp"

namespace beatsynth {

/// Whether a file that starts with `head` may be a recording, and is not text.
bool may_be_recording(std::string_view head);

class Recording {
 public:
  /// `file` was opened from `path` and is still unread. A pipe is copied to a temporary file first.
  /// One that states a length past the limit is refused, unless less than that is `wanted_s`.
  Recording(const std::filesystem::path& path, InputFile& file, Warn warn,
            std::optional<double> wanted_s = {});

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int rate_hz() const { return facts_.rate_hz; }
  /// As the header has it, which may be wrong: good for a progress bar.
  [[nodiscard]] std::int64_t stated_frames() const { return facts_.stated_frames; }

  /// The mean of the channels. Returns the frames read, which are fewer only at the end.
  std::size_t read(std::span<float> samples);
  /// Goes back to the first frame.
  void rewind();

 private:
  void check_length(double seconds) const;
  void check_ending();

  std::string name_;
  Warn warn_;
  Descriptor descriptor_;
  std::unique_ptr<Decoder> decoder_;
  Decoder::Facts facts_;
  std::int64_t position_ = 0;
  bool ending_checked_ = false;
  std::vector<float> interleaved_;
};

}  // namespace beatsynth
