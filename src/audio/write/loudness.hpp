// The loudness and the true peak of EBU R 128, by libebur128.
#pragma once

#include <ebur128.h>

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

struct Measurement {
  /// Nothing for a sound that stays under -70 LUFS.
  std::optional<double> lufs;
  /// As a share of full scale.
  double true_peak = 0;
};

/// The loudness is that of one lap, round its seam. The true peak includes the intro.
class LoudnessMeter {
 public:
  /// Takes only the sound's form. Throws Error if libebur128 is missing.
  explicit LoudnessMeter(const Sound& sound);

  /// Takes the next frames of the sound, which may be repeated.
  void add(std::span<const float> samples);
  Measurement finish();

 private:
  using State = std::unique_ptr<ebur128_state, void (*)(ebur128_state*)>;

  [[nodiscard]] State new_state(int mode) const;
  void feed(const State& state, std::span<const float> samples) const;
  void look_for_peak(std::span<const float> samples);

  Timing timing_;
  std::int64_t channels_;
  bool loops_;
  std::int64_t intro_frames_;
  State loudness_;
  State peak_;

  std::int64_t frames_done_ = 0;
  /// The loop's first samples, which follow its last ones.
  std::vector<float> loop_start_;
  /// The last samples that were looked at for the peak, and then the next ones.
  std::vector<float> block_;
  double true_peak_ = 0;
};

}  // namespace beatsynth
