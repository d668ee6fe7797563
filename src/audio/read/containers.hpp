// Walks the headers of a sound file, to find what the decoders miss: that it is cut off, that its
// sizes were never filled in, or that it is several files joined.
#pragma once

#include <cstdint>
#include <optional>

#include "audio/read/stream.hpp"

namespace beatsynth {

/// Nothing if the file does not start like a recording in a common format.
std::optional<Contents> find_streams(FileView& file);

/// MPEG frames after other bytes. Any samples might pass for those, so this is the last resort.
std::optional<Contents> find_padded_mpeg(FileView& file);

/// WAV, RF64, W64, AIFF, 8SVX, CAF and AU; nothing if none of them starts at `begin`.
std::optional<Contents> find_chunked_streams(FileView& file, std::int64_t begin);
/// A page starts at `begin`.
Contents find_ogg_streams(FileView& file, std::int64_t begin);
/// No stream unless one starts within limits::max_padding_bytes.
Contents find_mpeg_streams(FileView& file, std::int64_t begin, std::int64_t end);

}  // namespace beatsynth
