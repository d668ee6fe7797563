// A tone whose partials' phases wander at random (Dubnov and Rodet, section II.A).
#pragma once

#include "beatsynth/table.hpp"
#include "effects/formula_sound.hpp"

namespace beatsynth {

struct Jitter {
  /// Whether one noise moves all the partials of a note, or each has its own.
  bool synchronous = true;
  /// The standard deviation of the fundamental's phase. Partial k has k times as much.
  double depth_rad = 0.6;
  /// Random values per second.
  double rate_hz = 160;
  std::uint64_t seed = 1;
};

/// Loops. A partial that would spread past half the sample rate is left out.
FormulaSound jittered_tone(const std::vector<double>& pitches_hz, const Timbre& timbre,
                           Timing timing, const Jitter& jitter, const Warn& warn);

}  // namespace beatsynth
