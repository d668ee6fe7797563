// Finds the partials in a short window of a sound.
#pragma once

#include <span>
#include <vector>

#include "dsp/spectrometer.hpp"

namespace beatsynth {

struct SpectralPeak {
  double hz = 0;
  double amplitude = 0;
};

class PeakMeter {
 public:
  /// For windows of up to `longest` samples, and peaks between the two frequencies.
  PeakMeter(int longest, int rate_hz, double lowest_hz, double highest_hz);

  /// Returns at most `count` peaks, the strongest first, and none of the window's side lobes. A
  /// steady sine is measured to a hundredth of the window's resolution, and to 0.1 dB.
  std::vector<SpectralPeak> strongest(std::span<const float> samples, int first, int length,
                                      std::size_t count);

 private:
  Spectrometer meter_;
  int rate_hz_;
  double lowest_hz_;
  double highest_hz_;
};

}  // namespace beatsynth
