// LOOPSTART and LOOPLENGTH, the Vorbis comments that game engines read in FLAC and Ogg. libsndfile
// writes only comments of its own choice, so two of the same lengths hold their places.
#pragma once

#include <cstdint>
#include <string>

namespace beatsynth {

class LoopComments {
 public:
  explicit LoopComments(std::int64_t frames);

  /// The values to give libsndfile.
  [[nodiscard]] static std::string title();
  [[nodiscard]] std::string artist() const;

  /// Replaces those two in the finished file, which is open for reading too.
  void fill_in(int descriptor, const std::string& name) const;

 private:
  std::string length_;
};

}  // namespace beatsynth
