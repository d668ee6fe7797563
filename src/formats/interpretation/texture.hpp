// Which voice of a score has the tune, and whether the others accompany it already.
#pragma once

#include "formats/sheet/played.hpp"

namespace beatsynth::interpretation {

struct Texture {
  /// The voice of the highest staff, unless there are no pitches.
  const sheet::PlayedVoice* tune = nullptr;
  double mean_key = 0;
  bool has_accompaniment = false;
};

/// A staff accompanies if it mostly has chords of three. One below the tune also does if it lies in
/// the bass, has many chords, or is another part for a keyboard or a guitar. A staff that is mostly
/// silent does not count.
Texture texture_of(const sheet::PlayedSheet& played);

}  // namespace beatsynth::interpretation
