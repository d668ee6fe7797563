// The frames of MPEG audio, layers I to III.
#include <algorithm>

#include "audio/read/containers.hpp"
#include "audio/read/mpeg_header.hpp"
#include "base/limits.hpp"

namespace beatsynth {
namespace {

/// Other bytes often look like one frame, but hardly like this many in a row.
constexpr int convincing_frames = 4;
constexpr std::int64_t tag_head_bytes = 16;

struct Frame {
  MpegKind kind;
  int bytes = 0;
  /// If this is a summary frame (Xing or VBRI): how many frames follow, or 0 if it does not say.
  std::optional<std::int64_t> promised;
};

// LAME's summary follows the side information, and Fraunhofer's has a place of its own.
std::optional<std::int64_t> read_summary(std::string_view frame, const MpegKind& kind) {
  constexpr std::size_t fraunhofer_at = 36;
  if (has_tag(frame, fraunhofer_at, "VBRI")) return big_endian(frame, fraunhofer_at + 14, 4);
  const std::size_t at = mpeg_header_bytes + kind.side_bytes();
  if (!has_tag(frame, at, "Xing") && !has_tag(frame, at, "Info")) return std::nullopt;
  return (byte_at(frame, at + 7) & 1) != 0 ? big_endian(frame, at + 8, 4) : 0;
}

std::optional<Frame> read_frame(FileView& file, std::int64_t at) {
  const std::string_view head = file.at(at, 64);
  if (head.size() < 4 || !is_mpeg_frame(head)) return std::nullopt;
  const MpegKind kind = mpeg_kind_of(head);
  const int bytes = kind.frame_bytes(head);
  if (bytes == 0) return std::nullopt;
  return Frame{kind, bytes, read_summary(head, kind)};
}

bool starts_run(FileView& file, std::int64_t at, std::int64_t end) {
  const std::optional<Frame> first = read_frame(file, at);
  for (int count = 0; first && count < convincing_frames; ++count) {
    const std::optional<Frame> frame = read_frame(file, at);
    if (at >= end || !frame || frame->kind.rate_hz != first->kind.rate_hz) return false;
    at += frame->bytes;
  }
  return first.has_value();
}

// The first run of frames within the limit on padding; `end` if there is none.
std::int64_t find_run(FileView& file, std::int64_t at, std::int64_t end) {
  const std::int64_t last = std::min(end, at + limits::max_padding_bytes + 1);
  while (at < last && !starts_run(file, at, end))
    at += std::max<std::int64_t>(1, id3_tag_bytes(file.at(at, tag_head_bytes)));
  return at < last ? at : end;
}

// Follows the frames of one kind and one encoding. Returns where they end.
std::int64_t add_run(FileView& file, std::int64_t begin, std::int64_t end, Contents& contents) {
  const Frame first = read_frame(file, begin).value_or(Frame{});
  const std::int64_t promised = first.promised.value_or(0);
  std::int64_t frames = first.promised ? 0 : 1;
  std::int64_t at = begin + first.bytes;
  while (at < end && (promised == 0 || frames < promised)) {
    const std::optional<Frame> frame = read_frame(file, at);
    if (!frame || frame->kind != first.kind || frame->promised) break;
    if (at + frame->bytes > end) {
      contents.is_damaged = true;
      break;
    }
    at += frame->bytes;
    ++frames;
  }
  // Encoders disagree on whether the summary counts itself.
  contents.is_damaged = contents.is_damaged || frames + 1 < promised;
  const double seconds = static_cast<double>(frames * first.kind.samples()) / first.kind.rate_hz;
  contents.streams.push_back({begin, at, Library::mpg123, seconds});
  return at;
}

}  // namespace

Contents find_mpeg_streams(FileView& file, std::int64_t begin, std::int64_t end) {
  Contents contents;
  std::int64_t at = find_run(file, begin, end);
  while (at < end) {
    const std::int64_t run_end = add_run(file, at, end, contents);
    at = find_run(file, run_end, end);
    const std::string_view gap = file.at(run_end, std::min(at - run_end, tag_head_bytes));
    const bool is_explained = is_tag(gap) || gap.find_first_not_of('\0') == std::string_view::npos;
    // After the last frame, only the start of another one is a sign of loss.
    const bool is_lost = at < end || (gap.size() < 4 && gap.starts_with('\xFF'));
    contents.is_damaged = contents.is_damaged || (!is_explained && is_lost);
  }
  return contents;
}

}  // namespace beatsynth
