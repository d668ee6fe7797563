// The keys on which an accompanist plays a chord.
#pragma once

#include <vector>

#include "formats/sheet/chords.hpp"

namespace beatsynth::interpretation {

struct Voicing {
  double bass = 0;
  /// What the bass plays in turn with its own note: the fifth, if that suits the chord.
  double second_bass = 0;
  /// From the lowest up, within an octave.
  std::vector<double> keys{};
};

/// Of the chord's close positions, the one that lies nearest to the `previous` keys without
/// straying far from the `centre`. The chord must have a bass.
Voicing voice_chord(const sheet::Chord& chord, const std::vector<double>& previous, double centre);

/// The chord's tones upwards from its bass, for a pattern that picks them one by one.
std::vector<double> stacked_keys(const sheet::Chord& chord);

}  // namespace beatsynth::interpretation
