// The one path from a Sound to a file or a stream.
#pragma once

#include "audio/write/format.hpp"
#include "beatsynth/sound.hpp"
#include "os/output_file.hpp"

namespace beatsynth {

/// Writes the whole sound. The caller commits the file.
void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound, double gain,
                 const AudioOptions& options, const Progress& progress);

}  // namespace beatsynth
