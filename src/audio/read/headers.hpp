// What the first bytes of a sound file tell before any decoder has seen them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace beatsynth {

/// Whether the bytes start like a recording in a common format.
bool has_audio_signature(std::string_view head);

/// The size of the ID3v2 tag at the start; 0 if there is none.
std::int64_t id3_tag_bytes(std::string_view head);

/// Of any kind that programs put around MPEG frames.
bool is_tag(std::string_view head);

bool is_mpeg_frame(std::string_view head);

/// ffmpeg's name for a container that only it reads; otherwise empty.
std::string_view demuxer_for(std::string_view head);

/// The length that a WAV or a FLAC states, unless it was written as a stream and knew none.
std::optional<double> stated_seconds(std::string_view head);

/// A program that streams a WAV or an AIFF states a size of 0, or one near 2^31, 2^32 or 2^63.
bool is_placeholder_size(std::int64_t bytes);

}  // namespace beatsynth
