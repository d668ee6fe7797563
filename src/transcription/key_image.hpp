// What the network sees of a recording: levels over time and keys.
#pragma once

#include <cstdint>
#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

struct KeyImage {
  /// A frame every 20 ms.
  static constexpr int frame_samples = 320;
  static constexpr int lowest_key = 21;
  static constexpr int keys = 96;
  /// Each key has three rows, a third of a half step apart, at each of three resolutions.
  static constexpr int levels_per_key = 9;
  static constexpr int levels_per_frame = keys * levels_per_key;
  /// Levels count half decibels, and the recording's loud partials have this one.
  static constexpr int loud_level = 200;

  /// The keys lie `tuning` half steps above those of A440. The first frame is centred on the first
  /// sample.
  KeyImage(Passage samples, double tuning);

  [[nodiscard]] int frames() const { return static_cast<int>(levels.size() / levels_per_frame); }

  std::vector<std::uint8_t> levels;
};

}  // namespace beatsynth
