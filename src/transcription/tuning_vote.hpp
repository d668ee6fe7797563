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

  /// In half steps. It is 0 unless the pitches agree this well, from 0 to 1; singers do not.
  [[nodiscard]] double tuning(double min_agreement) const {
    return std::abs(sum_) > min_agreement * weights_ ? std::arg(sum_) / two_pi : 0;
  }

 private:
  std::complex<double> sum_;
  double weights_ = 0;
};

}  // namespace beatsynth
