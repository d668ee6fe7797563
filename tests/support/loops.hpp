// Loops of known samples, and files of any format decoded as a player would.
#pragma once

#include <functional>

#include "beatsynth/sound.hpp"
#include "support/files.hpp"

namespace beatsynth::test {

/// A loop whose samples a formula gives, after an intro of so many frames.
class SampledSound final : public Sound {
 public:
  using Formula = std::function<double(std::int64_t frame, int channel)>;

  SampledSound(Timing timing, int channels, std::int64_t intro_frames, const Formula& formula);

  [[nodiscard]] Timing timing() const override { return timing_; }
  [[nodiscard]] bool loops() const override { return true; }
  [[nodiscard]] int channels() const override { return channels_; }
  [[nodiscard]] std::int64_t intro_frames() const override { return intro_frames_; }
  [[nodiscard]] Reader reader() const override;

  std::vector<float> samples;

 private:
  Timing timing_;
  int channels_;
  std::int64_t intro_frames_;
};

/// Like read_audio, but an MP3 goes through libmpg123, since an older libsndfile cannot read one.
Audio decode(const std::filesystem::path& path);

std::vector<double> doubles_of(std::span<const float> samples);

}  // namespace beatsynth::test
