// The path of one gliding partial.
#pragma once

#include <functional>

namespace beatsynth {

struct TrackPoint {
  double frequency_hz = 0;
  /// From 0 to 1.
  double amplitude = 0;
};

using Track = std::function<TrackPoint(double time_s)>;

}  // namespace beatsynth
