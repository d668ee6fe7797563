// An inharmonic partial of a grating, as a loop. Its cosines lie between the bins, and its peaks do
// not divide the loop evenly. So it is played as it is from its first peak to its last, and fades
// from there into its own start.
#pragma once

#include <cmath>

#include "beatsynth/cosines.hpp"

namespace beatsynth {

inline bool is_nearly_whole(double cycles) { return std::abs(cycles - std::rint(cycles)) < 1e-6; }

/// The principal maxima of one partial (Hartmann's eqs. 11 and 22). Times are shares of the loop.
class PeakTimes {
 public:
  /// `delay` counts in the distance between two peaks. A last peak that would run into the first
  /// of the next lap is left out, but there is at least one.
  PeakTimes(double per_loop, double delay, std::int64_t tones);

  [[nodiscard]] double count() const { return count_; }
  [[nodiscard]] double time(double order) const { return (first_ + order) / per_loop_; }
  /// From the last peak to the first of the next lap.
  [[nodiscard]] double gap() const { return 1 - (count_ - 1) / per_loop_; }
  /// How far to either side the fade over that gap spreads a cosine.
  [[nodiscard]] double sideband_bins() const;

 private:
  double per_loop_;
  double first_;
  double count_;
};

struct OffBinCosine {
  double cycles = 0;
  std::complex<double> phasor;
};

/// Adds rows whose sum equals that of the cosines between the first peak and the last, to -55 dB.
void append_looped(std::span<const OffBinCosine> cosines, const PeakTimes& peaks, Table& table);

}  // namespace beatsynth
