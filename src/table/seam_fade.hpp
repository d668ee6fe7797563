// Silence at a table's seam. A product in time is a convolution of the rows, so the result is still
// a table of constant cosines.
#pragma once

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// The sound rises from `open_s` on and has fallen by `close_s`, both within the loop. Each edge is
/// an error function of `edge_s`, which is 8 standard deviations: from -90 dB to 1.
struct SeamFade {
  double open_s = 0;
  double close_s = 0;
  double edge_s = 0;
};

/// Adds sidebands of 6 / edge_s Hz on either side.
void fade_at_seam(Table& table, const SeamFade& fade);

}  // namespace beatsynth
