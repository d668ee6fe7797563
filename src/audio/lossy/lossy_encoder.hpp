// Encodes a file with a lossy codec on all cores, and patches the packets on both sides of its
// loop's seam.
#pragma once

#include "audio/lossy/seam.hpp"
#include "audio/lossy/sections.hpp"

namespace beatsynth {

class LossyEncoder {
 public:
  /// Receives a file's frames in order, as a decoder gives them.
  using Monitor = std::function<void(std::span<const float> samples)>;

  /// The codec and the signal must outlive the encoder.
  LossyEncoder(Codec& codec, LoopedSignal& signal, int threads, Monitor monitor = {});

  /// Writes the whole file, once. Each section reads the signal's frames with a reader of its own.
  /// Of a loop, it returns the click that is left.
  std::optional<Click> encode(const std::function<Sound::Reader()>& make_reader,
                              const Progress& progress);

 private:
  void read_section(std::int64_t section, const Sound::Reader& read, SectionInput& input);
  void hand_over(std::int64_t section, const SectionInput& input, std::unique_ptr<EncoderRun> next);
  /// Moves so many of the present run's packets on toward the file.
  void take_packets(std::size_t count);
  void release_packets();

  Codec& codec_;
  LoopedSignal& signal_;
  Sections sections_;
  int threads_;
  std::optional<Seam> seam_;
  Monitor monitor_;
  std::unique_ptr<PacketDecoder> decoder_;

  /// The one whose packets go into the file at present.
  std::unique_ptr<EncoderRun> run_;
  /// The packets that a patch may still replace.
  std::vector<Packet> held_;
  bool is_complete_ = false;
};

}  // namespace beatsynth
