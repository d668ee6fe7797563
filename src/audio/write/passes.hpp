// The two passes over a Sound, on all cores: find its peak; then scale, round and encode it.
#pragma once

#include "audio/write/encoder.hpp"
#include "beatsynth/sound.hpp"
#include "os/output_file.hpp"

namespace beatsynth {

/// The factor that brings the largest sample to the wanted level. Gives up when nobody reads the
/// file any more, if there is one.
double find_gain(const OutputFile* file, const Sound& sound, const AudioOptions& options,
                 const Progress& progress);

/// With all its repeats. Finishes the encoder.
void encode_sound(Encoder& encoder, SampleFormat format, const Sound& sound, double gain,
                  const AudioOptions& options, const Progress& progress);

}  // namespace beatsynth
