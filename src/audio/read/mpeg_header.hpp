// The header of an MPEG audio frame, of layers I to III (ISO 11172-3 and 13818-3).
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "base/bytes.hpp"

namespace beatsynth {

inline constexpr int mpeg_header_bytes = 4;

/// What all frames of one stream share.
struct MpegKind {
  int layer = 3;
  int rate_hz = 0;
  bool is_mono = false;

  bool operator==(const MpegKind&) const = default;
  [[nodiscard]] bool is_mpeg_1() const { return rate_hz >= 32'000; }
  [[nodiscard]] int samples() const {
    if (layer == 1) return 384;
    return layer == 2 || is_mpeg_1() ? 1152 : 576;
  }
  /// Of layer III's side information, which follows the header.
  [[nodiscard]] int side_bytes() const {
    return std::array{9, 17, 32}.at((is_mpeg_1() ? 1 : 0) + (is_mono ? 0 : 1));
  }

  /// The size of a frame with this header, or 0 if it has a free bit rate.
  [[nodiscard]] int frame_bytes(std::string_view header) const {
    // In kbit/s: layers I to III of MPEG-1, then layer I and the other two of MPEG-2 and 2.5.
    static constexpr std::array<std::array<int, 15>, 5> bit_rates{{
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
    }};
    const int row = is_mpeg_1() ? layer - 1 : std::min(2 + layer, 4);
    const int bits_per_s = 1000 * bit_rates.at(row).at(byte_at(header, 2) >> 4);
    if (bits_per_s == 0) return 0;
    const int slot = layer == 1 ? 4 : 1;
    return slot * (samples() / 8 / slot * bits_per_s / rate_hz + (byte_at(header, 2) >> 1 & 1));
  }
};

/// The header must be a valid one.
inline MpegKind mpeg_kind_of(std::string_view header) {
  const int version = byte_at(header, 1) >> 3 & 3;
  const int halvings = version == 0 ? 2 : 3 - version;
  return {4 - (byte_at(header, 1) >> 1 & 3),
          std::array{44'100, 48'000, 32'000}.at(byte_at(header, 2) >> 2 & 3) >> halvings,
          byte_at(header, 3) >> 6 == 3};
}

}  // namespace beatsynth
