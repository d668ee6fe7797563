// The mean spectrum of a recording, as noise and steady tones, and with its stereo image.
#pragma once

#include <complex>
#include <vector>

#include "beatsynth/error.hpp"

namespace beatsynth {

/// The mean squares of two channels at some frequency, and the mean of right times conj(left).
struct CrossPower {
  double left = 0;
  double right = 0;
  std::complex<double> cross{};

  [[nodiscard]] double total() const { return left + right; }
  void add(const CrossPower& other, double share) {
    left += share * other.left;
    right += share * other.right;
    cross += share * other.cross;
  }
};

struct SteadyTone {
  double hz = 0;
  CrossPower power{};
};

/// All its powers add up to the mean square of the recording's channels. Mono has only the left.
struct MeanSpectrum {
  double bin_hz = 0;
  /// From 0 Hz to half the recording's rate.
  std::vector<CrossPower> noise{};
  /// By rising frequency.
  std::vector<SteadyTone> tones{};
};

/// Takes one or two channels of one length. Silence has no noise and no tones.
MeanSpectrum mean_spectrum(std::vector<std::vector<float>> channels, int rate_hz,
                           const Progress& progress);

}  // namespace beatsynth
