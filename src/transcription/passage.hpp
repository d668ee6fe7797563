// A recording is transcribed in passages of some seconds. These functions find one passage's notes.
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
  /// The confidence in the note. Where too many start together, the least sure ones are dropped.
  double sureness = 0;
};

/// Finds notes that are Risset beats. Returns nothing unless the passage is made of those.
std::optional<std::vector<HeardNote>> find_beat_notes(Passage passage);

/// Finds the notes of instruments and voices. One that already sounds starts with the passage.
std::vector<HeardNote> find_played_notes(Passage passage, int threads);

}  // namespace beatsynth
