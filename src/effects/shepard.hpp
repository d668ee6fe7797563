// Shepard's endless scale, and Risset's endless glissando.
#pragma once

#include "beatsynth/synthesis.hpp"
#include "effects/formula_sound.hpp"
#include "effects/glide.hpp"

namespace beatsynth {

struct Shepard {
  Timing timing;
  /// Between neighbouring partials. In one loop each moves to its neighbour's place.
  double ratio = 2;
  /// 0 glides.
  std::int64_t steps = 0;
  bool down = false;
};

FormulaSound shepard_sound(const Shepard& shepard);

std::vector<Glide> shepard_glides(const Shepard& shepard);

/// The tone that the scale starts on, held still.
Table shepard_table(const Shepard& shepard);

}  // namespace beatsynth
