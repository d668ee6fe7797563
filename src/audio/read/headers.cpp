// What the first bytes of a sound file tell before any decoder has seen them.
#include "audio/read/containers.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/bytes.hpp"

namespace beatsynth {
namespace {

struct WavChunk {
  std::int64_t stated_bytes = 0;
  /// From the chunk's first byte to the end of the head.
  std::string_view body;
};

// Empty unless the head is a WAV's and reaches that chunk.
WavChunk find_wav_chunk(std::string_view head, std::string_view name) {
  constexpr std::size_t first_chunk = 12;
  constexpr std::size_t chunk_header = 8;
  if (head.size() < first_chunk || head.substr(8, 4) != "WAVE") return {};
  if (!head.starts_with("RIFF") && !head.starts_with("RF64")) return {};
  for (std::uint64_t at = first_chunk; at + chunk_header <= head.size();) {
    const std::int64_t size = little_endian(head, at + 4, 4);
    if (head.substr(at, 4) == name) return {size, head.substr(at + chunk_header)};
    at += chunk_header + size + size % 2;
  }
  return {};
}

std::optional<double> length_s_of(std::int64_t count, std::int64_t per_second) {
  if (count == 0 || per_second == 0) return std::nullopt;
  return static_cast<double>(count) / static_cast<double>(per_second);
}

std::optional<double> wav_seconds(std::string_view head) {
  constexpr std::array<std::int64_t, 5> unpacked_tags{1, 3, 6, 7, 0xFFFE};
  const std::string_view format = find_wav_chunk(head, "fmt ").body;
  if (std::ranges::count(unpacked_tags, little_endian(format, 0, 2)) == 0) return std::nullopt;
  const std::int64_t bytes_per_second = little_endian(format, 4, 4) * little_endian(format, 12, 2);
  if (head.starts_with("RF64"))  // 48 of its 64 bits are plenty.
    return length_s_of(little_endian(find_wav_chunk(head, "ds64").body, 8, 6), bytes_per_second);
  const std::int64_t bytes = find_wav_chunk(head, "data").stated_bytes;
  return length_s_of(is_placeholder_size(bytes) ? 0 : bytes, bytes_per_second);
}

// STREAMINFO comes first. Its rate has 20 bits, and its frames 36.
std::optional<double> flac_seconds(std::string_view head) {
  return length_s_of(big_endian(head, 21, 5) % (std::int64_t{1} << 36),
                     big_endian(head, 18, 3) >> 4);
}

bool has_mpeg_sync(std::string_view head) { return big_endian(head, 0, 2) >= 0xFFE0; }

}  // namespace

bool has_audio_signature(std::string_view head) {
  constexpr std::array tags{"RIFF", "RIFX", "riff", "RF64",    "FORM", "fLaC",
                            "OggS", "caff", ".snd", "NIST_1A", "ID3"};
  const bool is_utf16 = head.starts_with("\xFF\xFE");
  return (has_mpeg_sync(head) && !is_utf16) || !demuxer_for(head).empty() ||
         std::ranges::any_of(tags, [&](const char* tag) { return head.starts_with(tag); });
}

std::int64_t id3_tag_bytes(std::string_view head) {
  constexpr std::size_t header_bytes = 10;
  constexpr std::int64_t footer_flag = 0x10;
  if (!head.starts_with("ID3")) return 0;
  std::int64_t size = 0;
  for (std::size_t at = 6; at < header_bytes; ++at) size = size << 7 | (byte_at(head, at) & 0x7F);
  const bool has_footer = byte_at(head, 3) >= 4 && (byte_at(head, 5) & footer_flag) != 0;
  return size + std::int64_t{header_bytes} * (has_footer ? 2 : 1);
}

bool is_tag(std::string_view head) {
  constexpr std::array tags{"ID3", "TAG", "APETAGEX", "LYRICSBEGIN"};
  return std::ranges::any_of(tags, [&](const char* tag) { return head.starts_with(tag); });
}

// A frame's header starts with the sync bits, and none of its fields has the reserved value.
bool is_mpeg_frame(std::string_view head) {
  const int version = byte_at(head, 1) >> 3 & 3;
  const int layer = byte_at(head, 1) >> 1 & 3;
  const int bit_rate = byte_at(head, 2) >> 4;
  const int rate = byte_at(head, 2) >> 2 & 3;
  return has_mpeg_sync(head) && version != 1 && layer != 0 && bit_rate != 15 && rate != 3;
}

std::string_view demuxer_for(std::string_view head) {
  // An MP4 starts with the size and the name of a box. Old QuickTime files have no "ftyp".
  constexpr std::array boxes{"ftyp", "moov", "mdat", "wide", "styp"};
  if (std::ranges::any_of(boxes, [&](const char* box) { return has_tag(head, 4, box); }))
    return "mov";
  if (head.starts_with("\x1A\x45\xDF\xA3")) return "matroska";
  if ((big_endian(head, 0, 2) & 0xFFF6) == 0xFFF0) return "aac";
  if (head.starts_with("#!AMR")) return "amr";
  return head.starts_with("\x30\x26\xB2\x75\x8E\x66\xCF\x11") ? "asf" : "";
}

std::optional<double> stated_seconds(std::string_view head) {
  return head.starts_with("fLaC") ? flac_seconds(head) : wav_seconds(head);
}

bool is_placeholder_size(std::int64_t bytes) {
  constexpr std::int64_t two_gib = std::int64_t{1} << 31;
  constexpr std::int64_t near_bytes = std::int64_t{1} << 25;  // SoX's AIFF is 2^24 short.
  return bytes <= 0 || bytes > INT64_MAX / 2 || std::abs(bytes - two_gib) < near_bytes ||
         std::abs(bytes - 2 * two_gib) < near_bytes;
}

}  // namespace beatsynth
