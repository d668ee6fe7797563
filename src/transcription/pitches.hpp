// The notes that explain the peaks of one spectrum.
#pragma once

#include <span>
#include <vector>

namespace beatsynth {

struct Pitch {
  double hz = 0;
  double salience = 0;
  /// The frequencies of the partials that were found, from the lowest.
  std::vector<double> partials_hz;
  /// Whether it lies on a harmonic of a lower note.
  bool doubles = false;
};

/// From the lowest up. Noise has none.
std::vector<Pitch> find_pitches(std::span<const float> spectrum, double bin_hz);

}  // namespace beatsynth
