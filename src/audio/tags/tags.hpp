// A sound file's tags, as Vorbis comments and as ID3.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// The tags with their keys in capitals and their values in valid UTF-8. Of equal keys the last
/// stays. Throws OptionError for a key that a format could not hold, and past the limit.
std::vector<Tag> checked_tags(std::span<const Tag> tags);

// These take checked tags.

/// The list that Vorbis, Opus and FLAC share. `vendor` names the encoder.
std::string vorbis_comments(std::string_view vendor, std::span<const Tag> tags);
/// An ID3v2.4 tag, padded to a multiple of four bytes.
std::string id3_tag(std::span<const Tag> tags);

}  // namespace beatsynth
