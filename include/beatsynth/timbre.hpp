// The partials that every note of a piece is made of.
#pragma once

#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"

namespace beatsynth {

struct Partial {
  /// The frequency as a multiple of the note's.
  double ratio = 1;
  double amplitude = 1;
  double phase_rad = 0;
};

struct Timbre {
  std::vector<Partial> partials{Partial{}};
  /// Instead of the partials: a note's octaves, under a fixed bell over log frequency.
  bool shepard = false;
};

/// Reads a name such as "saw", the amplitudes of the harmonics ("1,0.5,0,0.25"), or pairs of ratio
/// and amplitude ("1:1,2.76:0.5"). Throws OptionError.
Timbre parse_timbre(std::string_view text);

}  // namespace beatsynth
