// Vibrato, and a body whose resonances uncouple it (Dubnov and Rodet, section IV.A). Both only
// change a looping table, so the sound still loops and cannot alias.
#pragma once

#include "beatsynth/table.hpp"

namespace beatsynth {

struct Vibrato {
  /// Either way from the pitch.
  double depth_cents = 0;
  /// Rounded to whole cycles in the loop, and at least one.
  double rate_hz = 5.5;
};

/// Replaces each cosine by its sidebands.
PhasorTable with_vibrato(const PhasorTable& table, const Vibrato& vibrato,
                         const Progress& progress = {});

/// Filters the table by a bank of narrow resonances at random frequencies.
PhasorTable through_body(PhasorTable table, std::uint64_t seed, const Progress& progress = {});

}  // namespace beatsynth
