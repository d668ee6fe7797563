#include "audio/write/stem_rounding.hpp"

#include <algorithm>
#include <cmath>

#include "audio/write/passes.hpp"

namespace beatsynth {
namespace {

// 50 minutes of stereo.
constexpr std::int64_t max_carried_samples = 1 << 28;
constexpr float steps_in_full_scale = 0x1p15F;
constexpr float parts_in_step = 256;

// It stays under half a step, so that silence is still rounded to 0.
std::int8_t as_carry(float steps) {
  return static_cast<std::int8_t>(std::clamp(std::rint(steps * parts_in_step), -127.0F, 127.0F));
}

class RoundedStem final : public Sound {
 public:
  RoundedStem(const Sound& stem, double factor, std::span<const std::int8_t> taken,
              std::span<std::int8_t> handed)
      : stem_(stem),
        scale_(static_cast<float>(factor * steps_in_full_scale)),
        taken_(taken),
        handed_(handed) {}

  [[nodiscard]] Timing timing() const override { return stem_.timing(); }
  [[nodiscard]] bool loops() const override { return stem_.loops(); }
  [[nodiscard]] int channels() const override { return stem_.channels(); }
  [[nodiscard]] std::int64_t intro_frames() const override { return stem_.intro_frames(); }
  [[nodiscard]] std::int64_t seek_cost_frames() const override { return stem_.seek_cost_frames(); }

  [[nodiscard]] Reader reader() const override {
    return [this, read = stem_.reader()](std::int64_t first, std::span<float> samples) {
      read(first, samples);
      std::int64_t at = first * channels();
      for (float& sample : samples) {
        const float exact = sample * scale_ + static_cast<float>(taken_[at]) / parts_in_step;
        const float rounded = std::rint(exact);
        // Two threads may store the same value at once, for two repeats of the loop.
        __atomic_store_n(&handed_[at++], as_carry(exact - rounded), __ATOMIC_RELAXED);
        sample = rounded / steps_in_full_scale;
      }
    };
  }

 private:
  const Sound& stem_;
  float scale_;
  std::span<const std::int8_t> taken_;
  std::span<std::int8_t> handed_;
};

}  // namespace

bool StemRounding::suits(const Sound& mix) {
  return mix.timing().frames * mix.channels() <= max_carried_samples;
}

// The first stem takes over the mix's own rounding error. What the last one hands on is then the
// distance between two whole numbers, and under a step, so it is nothing.
StemRounding::StemRounding(const Sound& mix, double factor, int threads)
    : factor_(factor), taken_(mix.timing().frames * mix.channels()) {
  handed_.reserve(taken_.size());
  std::vector<std::int16_t> rounded;
  render_sound<float>(mix, 1, 1, threads, {}, [&](std::span<const float> samples) {
    rounded.resize(samples.size());
    quantize(samples, factor, rounded.data());
    const auto scale = static_cast<float>(factor * steps_in_full_scale);
    for (std::size_t i = 0; i < samples.size(); ++i)
      handed_.push_back(as_carry(static_cast<float>(rounded[i]) - samples[i] * scale));
  });
}

std::unique_ptr<Sound> StemRounding::next(const Sound& stem) {
  taken_.swap(handed_);
  return std::make_unique<RoundedStem>(stem, factor_, taken_, handed_);
}

}  // namespace beatsynth
