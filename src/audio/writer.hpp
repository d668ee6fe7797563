// The one path from a Sound to a file: find the peak, then scale, round and encode, on all cores.
#pragma once

#include "audio/format.hpp"
#include "beatsynth/sound.hpp"
#include "core/output_file.hpp"

namespace beatsynth {

/// Writes the whole sound. The caller commits the file. The options' progress is that of the
/// writing alone.
void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound,
                 const AudioOptions& options, const Progress& peak_progress);

}  // namespace beatsynth
