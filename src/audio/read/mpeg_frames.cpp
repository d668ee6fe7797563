// The frames of MPEG audio, layers I to III.
#include <algorithm>
#include <array>

#include "audio/read/containers.hpp"
#include "base/bytes.hpp"
#include "base/limits.hpp"

namespace beatsynth {
namespace {

/// Other bytes often look like one frame, but hardly like this many in a row.
constexpr int convincing_frames = 4;
constexpr std::int64_t tag_head_bytes = 16;

using BitRates = std::array<int, 15>;
// In kbit/s: layers I to III of MPEG-1, then layer I and the other two of MPEG-2 and 2.5.
constexpr std::array<BitRates, 5> bit_rates{{
    {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
    {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
    {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
}};

struct FrameKind {
  int layer = 0;
  int rate_hz = 0;
  bool is_mono = false;

  bool operator==(const FrameKind&) const = default;
  [[nodiscard]] bool is_mpeg_1() const { return rate_hz >= 32'000; }
  [[nodiscard]] int samples() const {
    if (layer == 1) return 384;
    return layer == 2 || is_mpeg_1() ? 1152 : 576;
  }
};

struct Frame {
  FrameKind kind;
  int bytes = 0;
  /// If this is a summary frame (Xing or VBRI): how many frames follow, or 0 if it does not say.
  std::optional<std::int64_t> promised;
};

// LAME's summary follows the side information, and Fraunhofer's has a place of its own.
std::optional<std::int64_t> read_summary(std::string_view frame, const FrameKind& kind) {
  constexpr std::size_t fraunhofer_at = 36;
  if (has_tag(frame, fraunhofer_at, "VBRI")) return big_endian(frame, fraunhofer_at + 14, 4);
  const std::array<std::size_t, 3> side_bytes{9, 17, 32};
  const std::size_t at = 4 + side_bytes.at((kind.is_mpeg_1() ? 1 : 0) + (kind.is_mono ? 0 : 1));
  if (!has_tag(frame, at, "Xing") && !has_tag(frame, at, "Info")) return std::nullopt;
  return (byte_at(frame, at + 7) & 1) != 0 ? big_endian(frame, at + 8, 4) : 0;
}

std::optional<Frame> read_frame(FileView& file, std::int64_t at) {
  const std::string_view head = file.at(at, 64);
  if (head.size() < 4 || !is_mpeg_frame(head)) return std::nullopt;
  const int version = byte_at(head, 1) >> 3 & 3;
  const int halvings = version == 0 ? 2 : 3 - version;
  const FrameKind kind{4 - (byte_at(head, 1) >> 1 & 3),
                       std::array{44'100, 48'000, 32'000}.at(byte_at(head, 2) >> 2 & 3) >> halvings,
                       byte_at(head, 3) >> 6 == 3};
  const int row = kind.is_mpeg_1() ? kind.layer - 1 : std::min(2 + kind.layer, 4);
  const int bits_per_s = 1000 * bit_rates.at(row).at(byte_at(head, 2) >> 4);
  if (bits_per_s == 0) return std::nullopt;
  const int slot = kind.layer == 1 ? 4 : 1;
  const int slots =
      kind.samples() / 8 / slot * bits_per_s / kind.rate_hz + (byte_at(head, 2) >> 1 & 1);
  return Frame{kind, slots * slot, read_summary(head, kind)};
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
