// Vibrato, and a body whose resonances uncouple it (Dubnov and Rodet, section IV.A). Both only
// change a mono table that loops, so the sound still loops and cannot alias.
#pragma once

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

struct Vibrato {
  /// Either way from the pitch.
  double depth_cents = 0;
  /// Rounded to whole cycles in the loop, and at least one.
  double rate_hz = 5.5;
};

/// Replaces each cosine by its sidebands.
Table with_vibrato(const Table& table, const Vibrato& vibrato, const Progress& progress = {});

/// Filters the table by a bank of narrow resonances at random frequencies.
Table through_body(Table table, std::uint64_t seed, const Progress& progress = {});

}  // namespace beatsynth
