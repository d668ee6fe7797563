// Makes Noise from random phases, and flattens its level by going to and from the spectrum.
#include "synth/instrument/subband.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Each round makes the magnitude constant, and then removes what that added outside the range.
constexpr int flattenings = 2;

}  // namespace

Noise::Noise(int size, const Kernels& kernels)
    : size_(size), fft_(size, kernels), samples_(size + grain_size), work_(std::size_t{2} * size) {}

void Noise::keep_only(int first, int end) const {
  const auto [real, imag] = samples_.planes();
  for (int bin = end; bin < first + size_; ++bin)
    real[bin & (size_ - 1)] = imag[bin & (size_ - 1)] = 0;
  double power = 0;
  for (int bin = first; bin < end; ++bin)
    power += std::norm(std::complex(real[bin & (size_ - 1)], imag[bin & (size_ - 1)]));
  const auto scale = static_cast<float>(1 / std::sqrt(power));
  for (int bin = first; bin < end; ++bin) {
    real[bin & (size_ - 1)] *= scale;
    imag[bin & (size_ - 1)] *= scale;
  }
}

void Noise::make(double low, double high, std::uint64_t seed) {
  const auto first = static_cast<int>(std::lround(low * size_));
  const int end = std::max(first + 1, static_cast<int>(std::lround(high * size_)));
  const auto [real, imag] = samples_.planes();
  UniformRandom random(seed);
  for (int bin = first; bin < end; ++bin) {
    const std::complex<float> phasor(unit_phasor(random()));
    real[bin & (size_ - 1)] = phasor.real();
    imag[bin & (size_ - 1)] = phasor.imag();
  }

  for (int round = 0;; ++round) {
    keep_only(first, end);
    fft_.inverse(samples_.view(), work_.data(), 0, size_, samples_.planes());
    if (round == flattenings) break;
    for (int i = 0; i < size_; ++i) {
      const float scale = 1 / std::sqrt(real[i] * real[i] + imag[i] * imag[i] + 1e-12F);
      real[i] *= scale;
      imag[i] *= scale;
    }
    fft_.forward(samples_.planes(), work_.data(), 0);
  }
  std::copy_n(real, grain_size, real + size_);
  std::copy_n(imag, grain_size, imag + size_);
}

}  // namespace beatsynth
