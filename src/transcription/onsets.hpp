// The moments at which new partials appear, whether by an attack or by a change of pitch.
#pragma once

#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

struct Onset {
  int step = 0;
  /// The mean rise of the spectrum, in nepers.
  double strength = 0;
};

std::vector<Onset> find_onsets(const Passage& passage);

}  // namespace beatsynth
