// How far a recording's pitches lie from the keys of A440.
#pragma once

#include <complex>

#include "dsp/phase.hpp"

namespace beatsynth {

class TuningVote {
 public:
  void add(double key, double weight) {
    sum_ += weight * unit_phasor(key);
    weights_ += weight;
  }

  /// The offset in half steps, or 0 if the pitches agree less than this (0 to 1), as singers' do.
  [[nodiscard]] double tuning(double min_agreement) const {
    return std::abs(sum_) > min_agreement * weights_ ? std::arg(sum_) / two_pi : 0;
  }

 private:
  std::complex<double> sum_;
  double weights_ = 0;
};

}  // namespace beatsynth
