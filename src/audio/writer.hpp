// The one path from a Sound to a file: find the peak, then scale, round and encode, on all cores.
#pragma once

#include "audio/format.hpp"
#include "beatsynth/sound.hpp"
#include "core/output_file.hpp"

namespace beatsynth {

/// The factor that brings the largest sample to the wanted level. Gives up when nobody reads the
/// file any more.
double find_gain(const OutputFile& file, const Sound& sound, const AudioOptions& options,
                 const Progress& progress);

/// Writes the whole sound. The caller commits the file.
void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound, double gain,
                 const AudioOptions& options, const Progress& progress);

}  // namespace beatsynth
