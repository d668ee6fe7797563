// The frames of a file, and what a listener would hear before and after them.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// It is for the frames near a loop's ends, and keeps all that it has read, since a large table
/// takes long to jump between them.
class LoopedSignal {
 public:
  /// `reader` gives the frames within the file, at their final level.
  LoopedSignal(Sound::Reader reader, std::int64_t frames, int channels,
               std::optional<LoopRegion> loop)
      : reader_(std::move(reader)), frames_(frames), channels_(channels), loop_(loop) {}

  [[nodiscard]] std::int64_t frames() const { return frames_; }
  [[nodiscard]] int channels() const { return channels_; }
  [[nodiscard]] std::optional<LoopRegion> loop() const { return loop_; }

  /// Interleaved frames from anywhere. Outside the file they come round the loop, or are silent.
  /// Any thread may ask.
  std::vector<float> read(std::int64_t first, std::int64_t count);

 private:
  /// The frame of the file that is heard at this one, if any.
  [[nodiscard]] std::optional<std::int64_t> place_of(std::int64_t frame) const;
  const std::vector<float>& block(std::int64_t number);

  Sound::Reader reader_;
  std::int64_t frames_;
  int channels_;
  std::optional<LoopRegion> loop_;
  std::mutex mutex_;
  std::map<std::int64_t, std::vector<float>> blocks_;
};

}  // namespace beatsynth
