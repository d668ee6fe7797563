// The frames of MPEG audio layer III, and the first one, in which LAME's tag tells a decoder what
// to leave out at both ends.
#pragma once

#include "audio/lossy/codec.hpp"

namespace beatsynth {

/// The frames by which LAME and every decoder delay the sound.
inline constexpr std::int64_t mp3_encoder_delay = 576;
inline constexpr std::int64_t mp3_decoder_delay = 529;

/// The frames of sound in one packet.
std::int64_t mp3_packet_frames(int rate_hz);

/// Removes the first MPEG frame from LAME's output, if it is complete. Its `end` is not set.
std::optional<Packet> take_mp3_packet(std::string& bytes);

/// Counts a file's packets for the frame that precedes them.
class LameTag {
 public:
  LameTag(Timing timing, std::int64_t lead_frames) : timing_(timing), lead_frames_(lead_frames) {}

  void add(std::string_view packet);
  /// The frame for the packets so far, of which there is at least one. Its size never changes.
  [[nodiscard]] std::string frame() const;

 private:
  Timing timing_;
  std::int64_t lead_frames_;
  /// Of the first packet.
  std::string header_;
  std::int64_t packets_ = 0;
  std::int64_t bytes_ = 0;
  std::uint16_t checksum_ = 0;
  /// The bytes before every `stride_`-th packet, for the table that players seek by.
  std::vector<std::int64_t> offsets_;
  std::int64_t stride_ = 1;
};

}  // namespace beatsynth
