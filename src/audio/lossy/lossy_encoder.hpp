// Encodes a file with a lossy codec, and patches the packets on both sides of its loop's seam.
#pragma once

#include "audio/lossy/seam.hpp"

namespace beatsynth {

class LossyEncoder {
 public:
  /// Receives a file's frames in order, as a decoder gives them.
  using Monitor = std::function<void(std::span<const float> samples)>;

  /// The codec and the signal must outlive the encoder.
  LossyEncoder(Codec& codec, LoopedSignal& signal, Monitor monitor = {});

  /// Takes the file's next frames, which are those of the signal.
  void write(std::span<const float> samples);
  /// Completes the file. Of a loop, it returns the click that is left.
  std::optional<Click> finish();

 private:
  void encode_step(std::span<const float> samples);
  void release_packets();

  Codec& codec_;
  LoopedSignal& signal_;
  std::optional<Seam> seam_;
  std::unique_ptr<PacketEncoder> encoder_;
  Monitor monitor_;
  std::unique_ptr<PacketDecoder> decoder_;

  /// The samples that make no whole step yet, and the frame at which they start.
  std::vector<float> waiting_;
  std::int64_t next_frame_;
  /// The packets that a patch may still replace.
  std::vector<Packet> held_;
  bool is_complete_ = false;
};

}  // namespace beatsynth
