// Scales samples and rounds them to nearest, since libsndfile's conversion wraps or floors.
#pragma once

#include <cstdint>
#include <span>

namespace beatsynth {

void quantize(std::span<const float> samples, double gain, std::int16_t* out);
/// To 24 bits, in the upper three bytes.
void quantize(std::span<const float> samples, double gain, std::int32_t* out);
void quantize(std::span<const float> samples, double gain, float* out);

}  // namespace beatsynth
