#include "audio/resampler.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "core/spectral.hpp"

namespace beatsynth {
namespace {

using std::numbers::pi;

constexpr int fractions = 256;
constexpr double zero_crossings = 10;
constexpr double passband = 0.9;
constexpr double offset_cutoff_hz = 10;
constexpr std::size_t block_frames = 1 << 15;

double cutoff(int from_hz, int to_hz) { return passband * std::min(1.0, 1.0 * to_hz / from_hz); }

}  // namespace

Resampler::Resampler(Source source, int source_hz, int rate_hz)
    : source_(std::move(source)),
      source_hz_(source_hz),
      rate_hz_(rate_hz),
      half_taps_(std::llround(zero_crossings / cutoff(source_hz, rate_hz))),
      input_(half_taps_),
      input_start_(-half_taps_) {
  const double share = cutoff(source_hz, rate_hz);
  for (int fraction = 0; fraction < fractions; ++fraction) {
    for (std::int64_t tap = 1 - half_taps_; tap <= half_taps_; ++tap) {
      const double x = pi * (static_cast<double>(tap) - (fraction + 0.5) / fractions);
      const double cosine = std::cos(x / static_cast<double>(half_taps_));
      filters_.push_back(static_cast<float>(std::sin(share * x) / x * blackman(cosine)));
    }
  }
}

void Resampler::read_block() {
  const std::size_t kept = input_.size();
  input_.resize(kept + block_frames);
  const std::span block = std::span(input_).subspan(kept);
  const std::span fresh = block.first(ended_ ? 0 : source_(block));
  ended_ = fresh.size() < block.size();
  if (frames_read_ == 0 && !fresh.empty()) {
    offset_ = std::accumulate(fresh.begin(), fresh.end(), 0.0) / static_cast<double>(fresh.size());
  }
  const double pull = 1 - std::exp(-2 * pi * offset_cutoff_hz / source_hz_);
  for (float& sample : fresh) {
    // The tiny term keeps silence from decaying into slow denormal numbers.
    offset_ += pull * (sample - offset_) + 1e-18;
    sample -= static_cast<float>(offset_);
  }
  frames_read_ += std::ssize(fresh);
}

void Resampler::fill(std::vector<float>& samples, std::size_t size) {
  for (; samples.size() < size; ++samples_made_) {
    const std::int64_t position = samples_made_ * source_hz_;
    const std::int64_t frame = position / rate_hz_;
    const std::int64_t first = frame + 1 - half_taps_;
    while (frame + half_taps_ >= input_start_ + std::ssize(input_)) {
      input_.erase(input_.begin(), input_.begin() + (first - input_start_));
      input_start_ = first;
      read_block();
    }
    if (frame >= frames_read_) return;
    const float* filter = &filters_[position % rate_hz_ * fractions / rate_hz_ * 2 * half_taps_];
    samples.push_back(std::transform_reduce(filter, filter + 2 * half_taps_,
                                            &input_[first - input_start_], 0.0F));
  }
}

}  // namespace beatsynth
