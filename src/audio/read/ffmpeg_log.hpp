// What ffmpeg has said of a file, when each of its lines is tagged with a level.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace beatsynth {

struct FfmpegLog {
  /// As the container states it.
  std::optional<double> seconds;
  bool has_error = false;
  /// Why there is no sound, if there is none: words that follow the file's name.
  std::string failure;
};

FfmpegLog parse_ffmpeg_log(std::string_view text);

}  // namespace beatsynth
