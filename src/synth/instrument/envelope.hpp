// A placed note's amplitude over its life: the measured level, its release, and its part's
// loudness.
#pragma once

#include <cstdint>
#include <vector>

#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

struct Envelope {
  /// Counted from the start of the loop.
  std::int64_t first_sample = 0;
  /// Each is a mean over the time to its neighbours, so an onset may lie between two.
  std::vector<float> levels;
  double first_age_s = 0;
  double sample_s = 0;

  [[nodiscard]] double age_s(double index) const { return first_age_s + index * sample_s; }
};

Envelope sample_envelope(const PlacedNote& placed, double rate_hz);

}  // namespace beatsynth
