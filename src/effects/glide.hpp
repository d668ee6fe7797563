// The path of one gliding partial.
#pragma once

#include <functional>

namespace beatsynth {

struct GlidePoint {
  double frequency_hz = 0;
  /// From 0 to 1.
  double amplitude = 0;
};

using Glide = std::function<GlidePoint(double time_s)>;

}  // namespace beatsynth
