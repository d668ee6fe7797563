#include "audio/lossy/mp3_frames.hpp"

#include <algorithm>

#include "audio/read/mpeg_header.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t seek_points = 100;
// The Xing fields and LAME's, which follow the side information.
constexpr std::int64_t lame_tag_bytes = 156;

int side_bits(std::string_view frame, int first, int count) {
  const std::int64_t word = big_endian(frame, mpeg_header_bytes + first / 8, 3);
  return static_cast<int>(word >> (24 - first % 8 - count) & ((1 << count) - 1));
}

// A bit for each channel whose last granule leads into a short block. The side information ends
// with that granule's fields for each channel.
int overlap_of(std::string_view frame, const MpegKind& kind) {
  constexpr int start_block = 0b101;
  constexpr int short_block = 0b110;
  const int channel_bits = kind.is_mpeg_1() ? 59 : 63;
  const int bits_before_type = kind.is_mpeg_1() ? 33 : 38;
  int overlap = 0;
  for (int from_end = kind.is_mono ? 1 : 2; from_end > 0; --from_end) {
    const int type =
        side_bits(frame, 8 * kind.side_bytes() - from_end * channel_bits + bits_before_type, 3);
    overlap = 2 * overlap + (type == start_block || type == short_block ? 1 : 0);
  }
  return overlap;
}

// CRC-16 with the reflected polynomial 0xA001.
std::uint16_t continue_checksum(std::uint16_t checksum, std::string_view bytes) {
  unsigned sum = checksum;
  for (const char byte : bytes) {
    sum ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit) sum = sum >> 1 ^ (sum & 1) * 0xA001;
  }
  return static_cast<std::uint16_t>(sum);
}

}  // namespace

std::int64_t mp3_packet_frames(int rate_hz) { return MpegKind{.rate_hz = rate_hz}.samples(); }

std::optional<Packet> take_mp3_packet(std::string& bytes) {
  if (bytes.size() < mpeg_header_bytes) return std::nullopt;
  const MpegKind kind = mpeg_kind_of(bytes);
  const int size = kind.frame_bytes(bytes);
  if (byte_at(bytes, 0) != 0xFF || size == 0) throw Error("LAME wrote no MPEG frame");
  if (std::ssize(bytes) < size) return std::nullopt;

  // The side information starts with the count of this frame's bytes that lie in earlier frames.
  Packet packet{.bytes = bytes.substr(0, size),
                .overlap = overlap_of(bytes, kind),
                .is_independent = side_bits(bytes, 0, kind.is_mpeg_1() ? 9 : 8) == 0};
  bytes.erase(0, size);
  return packet;
}

void LameTag::add(std::string_view packet) {
  if (header_.empty()) header_ = packet.substr(0, mpeg_header_bytes);
  if (packets_++ % stride_ == 0) offsets_.push_back(bytes_);
  bytes_ += std::ssize(packet);
  checksum_ = continue_checksum(checksum_, packet);
  if (offsets_.size() < 8 * seek_points) return;
  for (std::size_t i = 0; 2 * i < offsets_.size(); ++i) offsets_[i] = offsets_[2 * i];
  offsets_.resize(offsets_.size() / 2);
  stride_ *= 2;
}

std::string LameTag::frame() const {
  const MpegKind kind = mpeg_kind_of(header_);
  std::string frame = header_;
  // The lowest bit rate whose frame holds the tag.
  int size = 0;
  for (int index = 1; size < mpeg_header_bytes + kind.side_bytes() + lame_tag_bytes; ++index) {
    frame[2] = static_cast<char>(index << 4 | (header_[2] & 0x0C));
    size = kind.frame_bytes(frame);
  }
  const std::int64_t all_bytes = std::min<std::int64_t>(size + bytes_, UINT32_MAX);

  frame.append(kind.side_bytes(), '\0').append("Xing");
  append_big_endian(frame, 0x0F, 4);  // The four fields that follow.
  append_big_endian(frame, packets_, 4);
  append_big_endian(frame, all_bytes, 4);
  for (std::size_t point = 0; point < seek_points; ++point) {
    const std::int64_t offset = offsets_[point * offsets_.size() / seek_points];
    append_big_endian(frame, 256 * offset / bytes_, 1);
  }
  append_big_endian(frame, 0, 4);  // No quality is stated.

  // Decoders read the delay only after this name. The 4 stands for LAME's usual variable bit rate.
  const std::int64_t delay = mp3_encoder_delay + lead_frames_;
  const std::int64_t padding =
      packets_ * mp3_packet_frames(timing_.rate_hz) - delay - timing_.frames;
  frame.append("LAME3.100\4").append(11, '\0');
  append_big_endian(frame, delay << 12 | (padding & 0xFFF), 3);
  frame.append(4, '\0');
  append_big_endian(frame, all_bytes, 4);
  append_big_endian(frame, checksum_, 2);
  append_big_endian(frame, continue_checksum(0, frame), 2);
  frame.resize(size);
  return frame;
}

}  // namespace beatsynth
