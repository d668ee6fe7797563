// Some seconds of a recording, with the spectra that every way of finding notes looks at.
#pragma once

#include <span>
#include <vector>

namespace beatsynth {

inline constexpr int passage_rate_hz = 16000;
/// A passage is looked at in steps of 10 ms.
inline constexpr int step_samples = 160;
inline constexpr double step_s = 1.0 * step_samples / passage_rate_hz;

struct Spectrogram {
  double bin_hz = 0;
  /// A spectrum centred on each step.
  std::vector<std::vector<float>> steps;

  /// The amplitude near `hz`; 0 outside the passage.
  [[nodiscard]] float at(int step, double hz) const;
};

struct Passage {
  explicit Passage(std::span<const float> passage_samples);

  [[nodiscard]] int steps() const { return static_cast<int>(levels.size()); }

  std::span<const float> samples;
  /// Sharp in time, and sharp in frequency.
  Spectrogram quick;
  Spectrogram fine;
  /// At each step: the strongest partial's amplitude, and the largest of those within seconds.
  std::vector<float> levels;
  std::vector<float> surrounding_levels;
};

/// A note in a passage. The key is as measured, not rounded.
struct HeardNote {
  int onset = 0;
  int end = 0;
  double key = 0;
  double amplitude = 0;
};

}  // namespace beatsynth
