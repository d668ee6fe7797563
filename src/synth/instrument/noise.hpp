// Repeatable noise that fills a range of frequencies at an almost constant level. So a note is as
// loud as it was measured, whichever short piece of the noise it gets.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

#include "dsp/fft.hpp"

namespace beatsynth {

struct NoiseRecipe {
  /// It repeats after so many samples, a power of two.
  int size = 0;
  /// Its bins, which may be negative.
  int first_bin = 0;
  int end_bin = 0;
  std::uint64_t seed = 0;

  auto operator<=>(const NoiseRecipe&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// Its mean square is 1. It has block_samples more than its size, so that a block can be read from
/// any start.
using Noise = PlaneBuffer<float>;

/// Keeps noise from one synthesis for the next. Any thread may use it.
class SynthesisCache {
 public:
  /// Null if it has none.
  std::shared_ptr<const Noise> find(const NoiseRecipe& recipe) const;
  /// Does nothing once the cache is full.
  void keep(const NoiseRecipe& recipe, std::shared_ptr<const Noise> noise);

 private:
  mutable std::mutex mutex_;
  std::map<NoiseRecipe, std::shared_ptr<const Noise>> noises_;
};

/// It serves one thread.
class NoiseMaker {
 public:
  /// The cache may be null.
  NoiseMaker(int size, SynthesisCache* cache, const Kernels& kernels)
      : cache_(cache), kernels_(kernels), fft_(size, kernels), work_(std::size_t{2} * size) {}

  /// The range is in turns per sample, within half a turn of 0.
  [[nodiscard]] std::shared_ptr<const Noise> make(double low, double high,
                                                  std::uint64_t seed) const;

  [[nodiscard]] int size() const { return fft_.size(); }

 private:
  void fill(const NoiseRecipe& recipe, Planes<float> samples) const;
  /// Zeroes all but the `count` bins from `first` on, round the end, and normalises those.
  void keep_only(int first, int count, Planes<float> bins) const;

  SynthesisCache* cache_;
  const Kernels& kernels_;
  Fft fft_;
  Buffer<float> work_;
};

}  // namespace beatsynth
