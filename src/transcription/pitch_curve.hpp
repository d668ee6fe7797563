// The period of a single voice at every step, by the YIN method's normalised difference.
#pragma once

#include <vector>

#include "transcription/passage.hpp"

namespace beatsynth {

struct PitchPoint {
  double key = 0;
  /// 0 for a perfect repetition, about 1 for noise.
  double aperiodicity = 1;
  double amplitude = 0;
};

std::vector<PitchPoint> pitch_curve(const Passage& passage);

}  // namespace beatsynth
