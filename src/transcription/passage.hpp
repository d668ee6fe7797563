// Some seconds of a recording, with the spectra that every way of finding notes looks at.
#pragma once

#include <complex>
#include <span>
#include <vector>

#include "core/buffer.hpp"
#include "core/fft.hpp"

namespace beatsynth {

inline constexpr int passage_rate_hz = 16000;
/// A passage is looked at in steps of 10 ms.
inline constexpr int step_samples = 160;
inline constexpr double step_s = 1.0 * step_samples / passage_rate_hz;

/// Hann-windowed amplitude spectra, in which a sine has its own amplitude.
class Spectrometer {
 public:
  explicit Spectrometer(int size)
      : fft_(Fft::Kind::real_forward, size), input_(size), output_(size / 2 + 1) {}

  [[nodiscard]] double bin_hz() const {
    return passage_rate_hz / static_cast<double>(input_.size());
  }
  /// Of `length` samples from `first` on. What lies outside the samples is silence.
  std::vector<float> measure(std::span<const float> samples, int first, int length);

 private:
  Fft fft_;
  Buffer<float> input_;
  Buffer<std::complex<float>> output_;
  std::vector<float> window_;
};

struct Spectrogram {
  double bin_hz = 0;
  /// A spectrum centred on each step.
  std::vector<std::vector<float>> steps;

  /// The amplitude near `hz`; 0 outside the passage.
  [[nodiscard]] float at(int step, double hz) const;
};

struct Passage {
  explicit Passage(std::span<const float> passage_samples);

  [[nodiscard]] int steps() const { return static_cast<int>(levels.size()); }

  std::span<const float> samples;
  /// Sharp in time, and sharp in frequency.
  Spectrogram quick;
  Spectrogram fine;
  /// At each step: the strongest partial's amplitude, and the largest of those within seconds.
  std::vector<float> levels;
  std::vector<float> surrounding_levels;
};

/// A note in a passage. The key is as measured, not rounded.
struct HeardNote {
  int onset = 0;
  int end = 0;
  double key = 0;
  double amplitude = 0;
};

}  // namespace beatsynth
