#include "audio/write/stem_rounding.hpp"

#include <algorithm>
#include <mutex>
#include <vector>

#include "audio/write/passes.hpp"
#include "audio/write/sound_filter.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

// 50 minutes of stereo.
constexpr std::int64_t max_carried_samples = 1 << 28;
constexpr float steps_in_full_scale = 0x1p15F;

/// Changes a sound's samples, and gives the carry that each hands on. It serves one thread.
using Rounder =
    std::function<void(std::int64_t first_sample, std::span<float> samples, std::int8_t* carries)>;

class RoundedSound final : public SoundFilter {
 public:
  RoundedSound(const Sound& sound, Rounder round, std::int8_t* handed)
      : SoundFilter(sound), round_(std::move(round)), handed_(handed) {}

  [[nodiscard]] Reader reader() const override {
    return [this, read = source().reader(), round = round_, carries = std::vector<std::int8_t>()](
               std::int64_t first, std::span<float> samples) mutable {
      read(first, samples);
      carries.resize(samples.size());
      round(first * channels(), samples, carries.data());
      // Two threads may have the same frames at once, for two repeats of the loop.
      const std::scoped_lock lock(handing_);
      std::ranges::copy(carries, handed_ + first * channels());
    };
  }

 private:
  Rounder round_;
  std::int8_t* handed_;
  mutable std::mutex handing_;
};

}  // namespace

bool StemRounding::suits(const Sound& mix) {
  return mix.timing().frames * mix.channels() <= max_carried_samples;
}

StemRounding::StemRounding(const Sound& mix, double factor)
    : mix_(mix),
      factor_(factor),
      taken_(mix.timing().frames * mix.channels()),
      handed_(taken_.size()) {}

// The first stem takes over the mix's own rounding error. What the last one hands on is then the
// distance between two whole numbers, and under a step, so it is nothing.
std::unique_ptr<Sound> StemRounding::first() {
  const auto note = [factor = factor_, steps = std::vector<std::int16_t>()](
                        std::int64_t /*first*/, std::span<float> samples,
                        std::int8_t* carries) mutable {
    steps.resize(samples.size());
    quantize(samples, factor, steps.data());
    best_kernels().find_carries(samples.data(), samples.size(),
                                static_cast<float>(factor * steps_in_full_scale), steps.data(),
                                carries);
  };
  return std::make_unique<RoundedSound>(mix_, note, handed_.data());
}

std::unique_ptr<Sound> StemRounding::next(const Sound& stem) {
  std::swap(taken_, handed_);
  const auto round = [scale = static_cast<float>(factor_ * steps_in_full_scale),
                      taken = taken_.data()](std::int64_t first, std::span<float> samples,
                                             std::int8_t* carries) {
    best_kernels().round_with_carry(samples.data(), samples.size(), scale, taken + first, carries);
  };
  return std::make_unique<RoundedSound>(stem, round, handed_.data());
}

}  // namespace beatsynth
