// LOOPSTART and LOOPLENGTH, the Vorbis comments that game engines read in FLAC and Ogg. libsndfile
// cannot write them, so it writes a title and an artist of the same lengths, to be overwritten.
#pragma once

#include <string>

#include "beatsynth/sound.hpp"

namespace beatsynth {

class LoopComments {
 public:
  /// The comments come second in both formats, and an Ogg page ends within 64 KiB.
  static constexpr std::int64_t head_bytes = 1 << 17;

  explicit LoopComments(LoopRegion loop);

  /// The placeholders to give libsndfile.
  [[nodiscard]] std::string title() const;
  [[nodiscard]] std::string artist() const;

  /// Overwrites the placeholders in `head`, the first `head_bytes` of the finished file.
  void fill_in(std::string& head, const std::string& name) const;

 private:
  std::string start_;
  std::string length_;
};

}  // namespace beatsynth
