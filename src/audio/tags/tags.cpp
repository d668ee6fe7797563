#include "audio/tags/tags.hpp"

#include <algorithm>
#include <array>

#include "base/bytes.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

using KeyPair = std::pair<std::string_view, std::string_view>;

constexpr std::array<KeyPair, 3> other_tag_keys{
    {{"TRACK", "TRACKNUMBER"}, {"YEAR", "DATE"}, {"DISC", "DISCNUMBER"}}};

constexpr std::array<KeyPair, 13> id3_frames{{{"TITLE", "TIT2"},
                                              {"ARTIST", "TPE1"},
                                              {"ALBUM", "TALB"},
                                              {"ALBUMARTIST", "TPE2"},
                                              {"COMPOSER", "TCOM"},
                                              {"DATE", "TDRC"},
                                              {"GENRE", "TCON"},
                                              {"TRACKNUMBER", "TRCK"},
                                              {"DISCNUMBER", "TPOS"},
                                              {"COPYRIGHT", "TCOP"},
                                              {"BPM", "TBPM"},
                                              {"ISRC", "TSRC"},
                                              {"COMMENT", "COMM"}}};

std::string checked_key(std::string key) {
  const auto is_allowed = [](char c) { return c >= ' ' && c <= '}' && c != '='; };
  if (key.empty() || !std::ranges::all_of(key, is_allowed))
    throw OptionError(formatted("{} is no key of a tag, such as title or artist", quote(key)));
  std::ranges::transform(key, key.begin(), to_upper);
  const auto* const other = std::ranges::find(other_tag_keys, key, &KeyPair::first);
  return other == other_tag_keys.end() ? key : std::string(other->second);
}

// ID3 writes a size with seven bits in each byte.
void append_id3_size(std::string& bytes, std::size_t size) {
  for (const int shift : {21, 14, 7, 0}) bytes += static_cast<char>(size >> shift & 0x7F);
}

std::string id3_frame(const Tag& tag) {
  const auto* const known = std::ranges::find(id3_frames, tag.key, &KeyPair::first);
  std::string frame(known == id3_frames.end() ? "TXXX" : known->second);
  std::string content = "\3";  // UTF-8.
  if (frame == "TXXX") content.append(tag.key).append(1, '\0');
  if (frame == "COMM") content.append("XXX").append(1, '\0');  // No language and no description.
  content += tag.value;
  append_id3_size(frame, content.size());
  return frame.append(2, '\0').append(content);
}

}  // namespace

std::vector<Tag> checked_tags(std::span<const Tag> tags) {
  require_between("the number of tags", static_cast<double>(tags.size()), 0, limits::max_tags);
  std::vector<Tag> checked;
  std::size_t bytes = 0;
  for (const Tag& given : tags) {
    Tag tag{checked_key(given.key), {}};
    for (std::string_view rest = given.value; !rest.empty();) {
      const char32_t character = take_character(rest, Encoding::bytes);
      append_utf8(tag.value, character == 0 ? ' ' : character);
    }
    bytes += tag.key.size() + tag.value.size();
    std::erase_if(checked, [&](const Tag& earlier) { return earlier.key == tag.key; });
    if (!tag.value.empty()) checked.push_back(std::move(tag));
  }
  require_between("the bytes of all tags", static_cast<double>(bytes), 0, limits::max_tag_bytes);
  return checked;
}

std::string vorbis_comments(std::string_view vendor, std::span<const Tag> tags) {
  std::string bytes;
  const auto append_text = [&](std::string_view text) {
    append_little_endian(bytes, std::ssize(text), 4);
    bytes += text;
  };
  append_text(vendor);
  append_little_endian(bytes, std::ssize(tags), 4);
  for (const Tag& tag : tags) append_text(formatted("{}={}", tag.key, tag.value));
  return bytes;
}

std::string id3_tag(std::span<const Tag> tags) {
  constexpr std::size_t header_bytes = 10;
  std::string frames;
  for (const Tag& tag : tags) frames += id3_frame(tag);
  while ((header_bytes + frames.size()) % 4 != 0) frames += '\0';

  std::string bytes = "ID3\4";
  bytes.append(2, '\0');  // No revision and no flags.
  append_id3_size(bytes, frames.size());
  return bytes + frames;
}

}  // namespace beatsynth
