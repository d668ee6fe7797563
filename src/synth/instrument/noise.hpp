// Fixed noise that fills a range of frequencies, and whose level hardly moves. So a placed note is
// as loud as it was measured, whichever short time range of the noise it gets.
#pragma once

#include <cstdint>

#include "dsp/fft.hpp"

namespace beatsynth {

class Noise {
 public:
  /// It repeats after `size` samples, a power of two.
  Noise(int size, const Kernels& kernels);

  /// The range is in turns per sample, within half a turn of 0. The mean square is 1.
  void make(double low, double high, std::uint64_t seed);

  /// Of each part, a grain from any sample below size() on.
  [[nodiscard]] Planes<const float> samples() const { return samples_.view(); }
  [[nodiscard]] int size() const { return size_; }

 private:
  /// Of the bins from `first` to `end`, which count from -size / 2.
  void keep_only(int first, int end) const;

  int size_;
  Fft fft_;
  PlaneBuffer<float> samples_;
  Buffer<float> work_;
};

}  // namespace beatsynth
