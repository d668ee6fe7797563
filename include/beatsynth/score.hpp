// A piece of music as a list of notes, and the way to read one from a file.
#pragma once

#include <filesystem>
#include <vector>

#include "beatsynth/error.hpp"

namespace beatsynth {

struct Note {
  double onset_s = 0;
  /// The MIDI key: 69 is A4, and fractions lie between the half steps.
  double key = 69;
  double duration_s = 0;
  double gain = 1;
};

struct Score {
  std::vector<Note> notes;
  /// The length at the score's own tempo, closing rests included.
  double length_s = 0;
};

/// Reads a text score; "-" is standard input. The notes come sorted by onset, and there is at
/// least one.
Score read_score(const std::filesystem::path& path, const Warn& warn = ignore_warning);

}  // namespace beatsynth
