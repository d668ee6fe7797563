// Makes noise from random phases, and flattens its level by going to and from the spectrum.
#include "synth/instrument/noise.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Each round makes the magnitude constant, and then removes what that added outside the range.
constexpr int flattenings = 2;
// About 32 MB. A band needs half of that.
constexpr std::size_t most_kept_noises = 256;

}  // namespace

std::shared_ptr<const Noise> SynthesisCache::find(const NoiseRecipe& recipe) const {
  const std::scoped_lock lock(mutex_);
  const auto found = noises_.find(recipe);
  return found == noises_.end() ? nullptr : found->second;
}

void SynthesisCache::keep(const NoiseRecipe& recipe, std::shared_ptr<const Noise> noise) {
  const std::scoped_lock lock(mutex_);
  if (noises_.size() < most_kept_noises) noises_.emplace(recipe, std::move(noise));
}

void NoiseMaker::keep_only(int first, int count, Planes<float> bins) const {
  const int before_end = std::min(count, size() - first);
  const int after_start = count - before_end;
  double power = 0;
  for (const float* part : {bins.real, bins.imag}) {
    power += kernels_.dot_product(part + first, part + first, before_end) +
             kernels_.dot_product(part, part, after_start);
  }

  const auto scale = static_cast<float>(1 / std::sqrt(power));
  for (float* part : {bins.real, bins.imag}) {
    for (int bin = 0; bin < after_start; ++bin) part[bin] *= scale;
    std::fill(part + after_start, part + first, 0);
    for (int bin = first; bin < first + before_end; ++bin) part[bin] *= scale;
    std::fill(part + first + before_end, part + size(), 0);
  }
}

std::shared_ptr<const Noise> NoiseMaker::make(double low, double high, std::uint64_t seed) const {
  const auto first = static_cast<int>(std::lround(low * size()));
  const NoiseRecipe recipe{size(), first,
                           std::max(first + 1, static_cast<int>(std::lround(high * size()))), seed};
  if (std::shared_ptr<const Noise> known = cache_ != nullptr ? cache_->find(recipe) : nullptr)
    return known;

  auto noise = std::make_shared<const Noise>(size() + block_samples);
  fill(recipe, noise->planes());
  if (cache_ != nullptr) cache_->keep(recipe, noise);
  return noise;
}

void NoiseMaker::fill(const NoiseRecipe& recipe, Planes<float> samples) const {
  const auto [period, first, end, seed] = recipe;
  const auto [real, imag] = samples;
  UniformRandom random(seed);
  for (int bin = first; bin < end; ++bin) {
    const std::complex<float> phasor(unit_phasor(random()));
    real[bin & (period - 1)] = phasor.real();
    imag[bin & (period - 1)] = phasor.imag();
  }

  for (int round = 0;; ++round) {
    keep_only(first & (period - 1), end - first, samples);
    fft_.inverse({real, imag}, work_.data(), 0, period, samples);
    if (round == flattenings) break;
    kernels_.flatten(samples, period);
    fft_.forward(samples, work_.data(), 0);
  }
  std::copy_n(real, block_samples, real + period);
  std::copy_n(imag, block_samples, imag + period);
}

}  // namespace beatsynth
