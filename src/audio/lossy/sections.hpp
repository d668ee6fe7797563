// A long file is cut into sections, which encoders of their own can work on side by side. Each
// takes over from the one before it, where their packets line up.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "audio/lossy/codec.hpp"

namespace beatsynth {

/// It depends on the file alone, so that the bytes do not depend on the threads.
class Sections {
 public:
  Sections(const Codec& codec, std::int64_t frames, std::optional<LoopRegion> loop);

  [[nodiscard]] std::int64_t count() const { return count_; }
  /// Where that section's packets start. The last one ends less than a step before the file.
  [[nodiscard]] std::int64_t start_of(std::int64_t section) const;
  /// The range in which a section can take over, after a packet that ends there.
  [[nodiscard]] std::int64_t earliest_splice(std::int64_t section) const;
  [[nodiscard]] std::int64_t latest_splice(std::int64_t section) const;
  /// What the packets that are made from this frame on must allow.
  [[nodiscard]] Splices splices_at(std::int64_t frame) const;

 private:
  std::optional<LoopRegion> loop_;
  std::int64_t unit_;
  std::int64_t origin_;
  std::int64_t end_;
  std::int64_t count_;
  std::int64_t length_;
};

/// Interleaved frames of a file.
struct SectionInput {
  std::int64_t first_frame = 0;
  int channels = 1;
  std::vector<float> samples{};
};

/// An encoder for the file's body, and those of its packets that have not been taken yet.
class EncoderRun {
 public:
  /// The codec and the sections must outlive it.
  EncoderRun(Codec& codec, const Sections& sections, std::int64_t section);

  /// The first frame that it has not been fed.
  [[nodiscard]] std::int64_t next_frame() const { return next_frame_; }
  /// Feeds it from the input, until it has a packet that ends at `end` or later. Returns false if
  /// the input ends first.
  bool encode_until(std::int64_t end, const SectionInput& input);

  std::vector<Packet> packets;

 private:
  const Sections& sections_;
  std::int64_t step_frames_;
  std::unique_ptr<PacketEncoder> encoder_;
  std::int64_t next_frame_;
};

}  // namespace beatsynth
