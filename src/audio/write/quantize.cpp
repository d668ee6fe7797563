// Scales samples and rounds them to nearest, since libsndfile's conversion wraps or floors.
#include "audio/write/passes.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {

void quantize(std::span<const float> samples, double gain, std::int16_t* out) {
  best_kernels().quantize_16(samples.data(), samples.size(), static_cast<float>(gain * 0x1p15),
                             out);
}

void quantize(std::span<const float> samples, double gain, std::int32_t* out) {
  constexpr double full_scale = 0x1p23;
  for (const float sample : samples) {
    const double value = std::clamp(sample * gain * full_scale, -full_scale, full_scale - 1);
    *out++ = static_cast<std::int32_t>(std::rint(value)) * 256;
  }
}

void quantize(std::span<const float> samples, double gain, float* out) {
  for (const float sample : samples) *out++ = static_cast<float>(sample * gain);
}

}  // namespace beatsynth
