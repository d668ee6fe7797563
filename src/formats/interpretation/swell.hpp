// Hairpins as curves in time, for the notes that are held or repeated under them.
#pragma once

#include <vector>

#include "formats/interpretation/clock.hpp"

namespace beatsynth::interpretation {

struct Swell {
  /// The velocity that the dynamics ask for.
  Curve level{1};
  /// For Part::swell. It follows the hairpins, and returns towards 1 only with a sudden mark, which
  /// hides the step. So the notes keep the velocities, and with them the timbres, of their marks.
  Curve factor{1};
};

Swell swell_of(const std::vector<sheet::Dynamics::Ramp>& levels, const Clock& clock,
               sheet::Budget& budget);

}  // namespace beatsynth::interpretation
