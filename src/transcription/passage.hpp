// Recordings are heard in passages of some seconds.
#pragma once

#include <span>

namespace beatsynth {

inline constexpr int passage_rate_hz = 16000;
/// Far below the last bit of a 24-bit file.
inline constexpr double silent_amplitude = 1e-10;

using Passage = std::span<const float>;

inline double seconds_of(Passage passage) {
  return static_cast<double>(passage.size()) / passage_rate_hz;
}

/// A note in a passage. The key is as measured, not rounded.
struct HeardNote {
  double onset_s = 0;
  double end_s = 0;
  double key = 0;
  double amplitude = 0;
  /// Where too many notes start together, the least sure ones go.
  double sureness = 0;
};

}  // namespace beatsynth
