// Recordings are heard in passages of some seconds, each of which gives notes.
#pragma once

#include <optional>
#include <span>
#include <vector>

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

/// Nothing, unless the passage is made of such notes.
std::optional<std::vector<HeardNote>> find_beat_notes(Passage passage);

/// A note that sounds when the passage begins has its onset there.
std::vector<HeardNote> find_played_notes(Passage passage, int threads);

}  // namespace beatsynth
