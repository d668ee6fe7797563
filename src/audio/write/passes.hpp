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

/// The factor that gives the wanted level. Gives up when nobody reads the output, if there is one.
double find_factor(const Output::Target* file, const Sound& sound, const AudioOptions& options,
                   const Progress& progress);

/// With all its repeats. Finishes the encoder.
void encode_sound(Encoder& encoder, SampleFormat format, const Sound& sound, double gain,
                  const AudioOptions& options, const Progress& progress);

/// Scales samples and rounds them to nearest, since libsndfile's conversion wraps or floors.
void quantize(std::span<const float> samples, double gain, std::int16_t* out);
/// To 24 bits, in the upper three bytes.
void quantize(std::span<const float> samples, double gain, std::int32_t* out);
void quantize(std::span<const float> samples, double gain, float* out);

}  // namespace beatsynth
