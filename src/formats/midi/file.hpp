// A Standard MIDI File as messages in order of time, and as a piece.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/piece.hpp"
#include "formats/midi/message.hpp"

namespace beatsynth::midi {

struct File {
  /// Messages at one time keep the order of the file, but a reset comes before other tracks'.
  std::vector<Message> messages;
  /// The system-exclusive messages, without their F0 and F7.
  std::vector<std::string> exclusives;
  std::vector<Mark> marks;
  /// How notes are spelled, by the file's key signatures.
  Spelling spelling;
  /// The last End of Track.
  double end_s = 0;
  /// These three count in quarter notes. A file whose ticks divide SMPTE frames has no tempo.
  std::optional<TempoMap> tempo;
  std::vector<BarRun> bar_runs;
  double end_quarter = 0;
  std::string title;
  std::vector<std::string> track_names;
};

/// Whether a file that starts with `head` is MIDI, plain or wrapped.
bool is_midi(std::string_view head);

/// Reads all tracks. A given tempo replaces the file's. A damaged track is read as far as it goes,
/// with a warning. The caller adds the file's name to warnings and errors.
File parse_file(std::string_view bytes, std::optional<double> tempo_bpm, const Warn& warn);

/// Reads a MIDI file as a piece, untransposed. Without `ensemble`, all parts have the plain
/// instrument, and the drums are left out with a warning unless the options name the channels.
Piece perform(const std::string& name, std::string_view bytes, const ReadOptions& options,
              bool ensemble, const Warn& warn);

}  // namespace beatsynth::midi
