// Music with all that a list of steady notes leaves out: who plays, where, and how notes move.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "beatsynth/score.hpp"
#include "score/curve.hpp"

namespace beatsynth {

struct Patch {
  /// General MIDI's program or drum kit, from 0.
  std::uint8_t program = 0;
  bool is_drums = false;
};

struct PlayedNote {
  /// Its key and gain before any curve.
  Note note;
  Patch patch;
  /// Its place in the file, among the notes of all parts.
  std::size_t order = 0;
  /// Half steps that are added to this note alone.
  Curve glide{};
};

struct Part {
  std::vector<PlayedNote> notes;
  /// Half steps that are added to every key.
  Curve bend{0};
  /// A factor on every gain.
  Curve loudness{1};
  /// From -1, the left, to 1.
  Curve pan{0};
};

struct Arrangement {
  std::vector<Part> parts;
  double length_s = 0;
};

/// The notes in the order of the file, each at its prevailing pitch and at its loudest. A note's
/// glide and its part's bend each give their own median.
Score flatten(const Arrangement& arrangement);

}  // namespace beatsynth
