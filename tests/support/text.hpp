// A score in text, read from memory under the name "s".
#pragma once

#include <string>
#include <vector>

#include "beatsynth/score.hpp"

namespace beatsynth::test {

/// The steady notes by onset.
Score score_of(const Piece& piece);

struct Reading {
  explicit Reading(const std::string& text);

  /// Each note's onset, key and duration.
  std::vector<double> notes;
  std::vector<double> gains;
  /// One on each line.
  std::string warnings;
};

}  // namespace beatsynth::test
