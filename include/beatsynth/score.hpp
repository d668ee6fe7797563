// A piece of music as a list of notes, and the way to read one from a file.
#pragma once

#include <bitset>
#include <filesystem>
#include <optional>
#include <string>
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

/// Bit 0 is channel 1.
using MidiChannels = std::bitset<16>;

struct ScoreOptions {
  /// In half steps.
  double transpose = 0;
  /// Of every port. Without it, all but the drums.
  std::optional<MidiChannels> channels{};
  /// Of a recording: the most notes that may start together.
  int voices = 5;
  Progress progress{};
  /// Quarter notes a minute, in the place of all that the score marks.
  std::optional<double> tempo_bpm{};
  /// Of an ABC file: the number in a tune's X: line, or its title. Without it, the first.
  std::optional<std::string> tune{};
  /// A Scala scale, which retunes the keys after they are transposed, and its keyboard map.
  std::optional<std::filesystem::path> tuning{};
  std::optional<std::filesystem::path> keymap{};
  /// Of a recording: in the place of its notes, at most this many spectral peaks in each 25 ms,
  /// each moved to a crest of its wave. Shape::smooth with 80 cosines for each second plays them.
  std::optional<int> peaks{};
  /// That listen to a recording. 0 takes all usable cores, and the notes do not depend on it.
  int threads = 0;
  /// Whether a recording that is not tuned to A440 gets a warning, which names its own A4.
  bool warns_of_tuning = true;
};

/// Reads a text score, a note list, a MIDI file, MusicXML, ABC or a recording, told apart by
/// content; "-" is standard input. The notes come sorted by onset, and there is at least one.
Score read_score(const std::filesystem::path& path, const ScoreOptions& options, const Warn& warn);
Score read_score(const std::filesystem::path& path, const Warn& warn = ignore_warning);

}  // namespace beatsynth
