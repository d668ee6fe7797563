// Repeatable noise that fills a range of frequencies at an almost constant level. So a note is as
// loud as it was measured, whichever short piece of the noise it gets.
#pragma once

#include <cstdint>

#include "dsp/fft.hpp"

namespace beatsynth {

/// It serves one thread.
class NoiseMaker {
 public:
  /// The noise repeats after `size` samples, a power of two.
  NoiseMaker(int size, const Kernels& kernels)
      : kernels_(kernels), fft_(size, kernels), work_(std::size_t{2} * size) {}

  /// The range is in turns per sample, within half a turn of 0. The mean square is 1. It writes
  /// size() + block_samples samples, so that a block can be read from any start.
  void make(double low, double high, std::uint64_t seed, Planes<float> samples) const;

  [[nodiscard]] int size() const { return fft_.size(); }

 private:
  /// Zeroes all but the `count` bins from `first` on, round the end, and normalises those.
  void keep_only(int first, int count, Planes<float> bins) const;

  const Kernels& kernels_;
  Fft fft_;
  Buffer<float> work_;
};

}  // namespace beatsynth
