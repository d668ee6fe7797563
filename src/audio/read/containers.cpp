#include "audio/read/containers.hpp"

#include <array>

#include "base/bytes.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t signature_bytes = 16;

std::int64_t end_of_tags(FileView& file) {
  std::int64_t offset = 0;
  while (const std::int64_t size = id3_tag_bytes(file.at(offset, signature_bytes))) offset += size;
  return offset;
}

// Each FLAC stream starts with the signature and the header of a STREAMINFO block.
Contents find_flac_streams(FileView& file, std::int64_t begin) {
  constexpr std::string_view info_size{"\0\0\x22", 3};
  constexpr std::int64_t info_end = 42;
  Contents contents{{{begin, file.size()}}};
  // A file that will be refused need not be searched first.
  if (stated_seconds(file.at(begin, info_end)) > limits::max_recording_seconds) return contents;
  for (auto at = file.find("fLaC", begin + 1); at < file.size(); at = file.find("fLaC", at + 1)) {
    const std::string_view head = file.at(at, signature_bytes);
    if ((byte_at(head, 4) & 0x7F) != 0 || !has_tag(head, 5, info_size)) continue;
    contents.streams.back().end = at;
    contents.streams.push_back({at, file.size()});
  }
  return contents;
}

// Each frame of AMR lasts 20 ms, and its first byte has a type that fixes its size (RFC 4867).
Contents find_amr_stream(FileView& file, std::string_view head) {
  constexpr double frame_s = 0.02;
  constexpr std::array<int, 16> narrow_bytes{13, 14, 16, 18, 20, 21, 27, 32,
                                             6,  1,  1,  1,  1,  1,  1,  1};
  constexpr std::array<int, 16> wide_bytes{18, 24, 33, 37, 41, 47, 51, 59, 61, 6, 1, 1, 1, 1, 1, 1};
  Contents contents{{{.end = file.size(), .library = Library::ffmpeg, .demuxer = "amr"}}};
  const bool is_wide = head.starts_with("#!AMR-WB\n");
  if (!is_wide && !head.starts_with("#!AMR\n")) return contents;

  std::int64_t frames = 0;
  auto at = static_cast<std::int64_t>(head.find('\n') + 1);
  for (; at < file.size(); ++frames)
    at += (is_wide ? wide_bytes : narrow_bytes).at(byte_at(file.at(at, 1), 0) >> 3 & 15);
  contents.is_damaged = at > file.size();
  contents.streams.front().seconds = frame_s * static_cast<double>(frames);
  return contents;
}

// A SPHERE header is lines of text, such as "sample_count -i 16000".
bool is_sphere_cut(FileView& file) {
  constexpr std::int64_t header_bytes = 1024;
  double bytes = 1;
  int factors = 0;
  for (const std::string_view line : split(file.at(0, header_bytes), '\n')) {
    const auto words = split(line, ' ');
    if (words.size() != 3 || !is_one_of(words[0], "sample_count sample_n_bytes channel_count"))
      continue;
    bytes *= parse_number(words[2]).value_or(0);
    ++factors;
  }
  return factors == 3 && bytes > static_cast<double>(file.size() - header_bytes);
}

}  // namespace

std::optional<Contents> find_streams(FileView& file) {
  const std::int64_t begin = end_of_tags(file);
  const std::string head(file.at(begin, signature_bytes));
  if (auto chunked = find_chunked_streams(file, begin)) return chunked;
  if (head.starts_with("OggS")) return find_ogg_streams(file, begin);
  if (begin == 0 && demuxer_for(head) == "amr") return find_amr_stream(file, head);
  if (const std::string_view demuxer = demuxer_for(head); !demuxer.empty())
    return Contents{{{.end = file.size(), .library = Library::ffmpeg, .demuxer = demuxer}}};
  if (head.starts_with("fLaC")) return find_flac_streams(file, begin);
  if (head.starts_with("NIST_1A")) return Contents{{{begin, file.size()}}, is_sphere_cut(file)};
  if (!is_mpeg_frame(head)) return begin > 0 ? find_padded_mpeg(file) : std::nullopt;

  // Frames of a free bit rate do not state their size, and are left to the decoder.
  Contents contents = find_mpeg_streams(file, begin, file.size());
  if (contents.streams.empty()) return Contents{{{begin, file.size(), Library::mpg123}}};
  return contents;
}

std::optional<Contents> find_padded_mpeg(FileView& file) {
  Contents contents = find_mpeg_streams(file, end_of_tags(file), file.size());
  if (contents.streams.empty()) return std::nullopt;
  return contents;
}

}  // namespace beatsynth
