// The two passes over a Sound, on all cores: find its peak; then scale, round and encode it.
#pragma once

#include <cstdint>
#include <span>

#include "audio/write/encoder.hpp"
#include "beatsynth/sound.hpp"
#include "music/pitch.hpp"
#include "os/output.hpp"

namespace beatsynth {

/// The factor on a sound's samples that a gain stands for, and the reverse.
inline double factor_of(Gain gain, const Sound& sound) {
  return amplitude_of_db(gain.db) / sound.full_scale();
}
inline Gain gain_of(double factor, const Sound& sound) {
  return {20 * std::log10(factor * sound.full_scale())};
}

/// Finds the peak, and returns the factor that brings the sound to the wanted level. If `file` is a
/// pipe whose reader has gone, it throws without finishing.
double find_factor(const Output::Target* file, const Sound& sound, const AudioOptions& options,
                   const Progress& progress);

/// Scales the sound by `gain`, encodes it with all its repeats, and finishes the encoder.
void encode_sound(Encoder& encoder, SampleFormat format, const Sound& sound, double gain,
                  const AudioOptions& options, const Progress& progress);

/// Scales samples and rounds them to nearest, since libsndfile's conversion wraps or floors.
void quantize(std::span<const float> samples, double gain, std::int16_t* out);
/// Rounds to 24 bits, which stand in the upper three bytes.
void quantize(std::span<const float> samples, double gain, std::int32_t* out);
void quantize(std::span<const float> samples, double gain, float* out);

}  // namespace beatsynth
