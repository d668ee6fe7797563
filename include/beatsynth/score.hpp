// Version 1.0's list of notes. New code reads a Piece instead.
#pragma once

#include "beatsynth/reading.hpp"

namespace beatsynth {

struct Score {
  std::vector<Note> notes;
  /// The length at the score's own tempo, closing rests included.
  double length_s = 0;
};

/// ReadOptions describes the members.
struct ScoreOptions {
  double transpose = 0;
  std::optional<MidiChannels> channels{};
  int voices = 5;
  Progress progress{};
  std::optional<double> tempo_bpm{};
  std::optional<std::string> tune{};
  std::optional<std::filesystem::path> tuning{};
  std::optional<std::filesystem::path> keymap{};
  /// Each peak is moved to a crest of its wave. Play them as Shape::smooth, 80 cosines a second.
  std::optional<int> peaks{};
  int threads = 0;
  bool warns_of_tuning = true;
};

/// Like read_piece, but with steady notes by onset, and without instruments or drums.
Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn);
Score read_score(const std::filesystem::path& path, const Warn& warn = ignore_warning);

}  // namespace beatsynth
