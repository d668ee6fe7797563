// Recognises a sound file by its first bytes, and walks its headers to find what the decoders miss:
// that it is cut off, that its sizes were never filled in, or that it is several files joined.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "audio/read/stream.hpp"
#include "beatsynth/samples.hpp"

namespace beatsynth {

/// Whether the bytes start like a recording in a common format.
bool has_audio_signature(std::string_view head);

/// The size of the ID3v2 tag at the start; 0 if there is none.
std::int64_t id3_tag_bytes(std::string_view head);

/// Whether the bytes start a metadata tag of any kind that programs put around MPEG frames.
bool is_tag(std::string_view head);

bool is_mpeg_frame(std::string_view head);

/// ffmpeg's name for a container that only it reads; otherwise empty.
std::string_view demuxer_for(std::string_view head);

/// The length that a WAV or a FLAC states, unless it was written as a stream and knew none.
std::optional<double> stated_seconds(std::string_view head);

/// A program that streams a WAV or an AIFF states a size of 0, or one near 2^31, 2^32 or 2^63.
bool is_placeholder_size(std::int64_t bytes);

/// The file's streams, or nothing if it does not start like a recording in a common format.
std::optional<Contents> find_streams(FileView& file);

/// Finds MPEG frames after other bytes. Raw samples can look like frames, so try this last.
std::optional<Contents> find_padded_mpeg(FileView& file);

/// WAV, RF64, W64, AIFF, 8SVX, CAF and AU; nothing if none of them starts at `begin`.
std::optional<Contents> find_chunked_streams(FileView& file, std::int64_t begin);
/// What a WAV tells a sampler, in its chunks `smpl` and `inst`.
struct SamplerMarks {
  std::optional<double> root_key;
  /// Its first loop, if that runs forward. It may reach past the samples.
  std::optional<InstrumentSample::Loop> loop;
};

/// Any other format has no marks.
SamplerMarks find_sampler_marks(FileView& file);

/// An Ogg page must start at `begin`.
Contents find_ogg_streams(FileView& file, std::int64_t begin);
/// The result has no stream unless frames start within limits::max_padding_bytes of `begin`.
Contents find_mpeg_streams(FileView& file, std::int64_t begin, std::int64_t end);

}  // namespace beatsynth
