// LOOPSTART and LOOPLENGTH, the Vorbis comments that game engines read in FLAC and Ogg. libsndfile
// writes only comments of its own choice, so two of the same lengths hold their places.
#pragma once

#include <string>

#include "beatsynth/sound.hpp"

namespace beatsynth {

class LoopComments {
 public:
  /// The comments come second in both formats, and an Ogg page ends within 64 KiB.
  static constexpr std::int64_t head_bytes = 1 << 17;

  explicit LoopComments(LoopRegion loop);

  /// The values to give libsndfile.
  [[nodiscard]] std::string title() const;
  [[nodiscard]] std::string artist() const;

  /// Replaces those two in the first `head_bytes` of the finished file.
  void fill_in(std::string& head, const std::string& name) const;

 private:
  std::string start_;
  std::string length_;
};

}  // namespace beatsynth
