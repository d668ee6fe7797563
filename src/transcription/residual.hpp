// What is left of a passage once some beats are taken out, as one long spectrum. The spectrum of a
// loop is its table, and the inverse transform of a cluster shows that pitch's onsets.
#pragma once

#include <complex>
#include <map>
#include <span>

#include "base/buffer.hpp"
#include "dsp/real_fft.hpp"
#include "transcription/beat.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

class Residual {
 public:
  /// Starts as the whole passage, which must outlive it.
  explicit Residual(Passage passage);

  /// Becomes all of the passage again.
  void restore();
  /// Becomes the passage without these beats. Returns the share of its energy that is left.
  double take_out(const BeatForm& form, std::span<const Beat> beats);

  /// A band that is wide enough to fit the beats within half a lobe of `hz`.
  Baseband band(double hz, const BeatForm& form);
  /// At each time, the phasor of the best beat at exactly `hz`.
  Baseband matches(double hz, const BeatForm& form);
  /// No beat within a quarter of a lobe of `hz` can have a larger amplitude.
  [[nodiscard]] double amplitude_bound(double hz, const BeatForm& form) const;

 private:
  template <class Weight>
  Baseband transform(double hz, double rate_hz, Weight weight);
  /// The half-open range of bins in a band of `width_hz` around `hz`.
  [[nodiscard]] std::pair<int, int> bins_around(double hz, double width_hz) const;

  Passage passage_;
  int size_;
  double bin_hz_;
  RealFft fft_;
  Buffer<float> signal_;
  Buffer<std::complex<float>> spectrum_;
  double energy_;
  std::map<int, Fft> band_ffts_;
};

}  // namespace beatsynth
