// A Standard MIDI File as messages in order of time, and as a piece.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/piece.hpp"
#include "formats/midi/marks.hpp"
#include "formats/midi/message.hpp"

namespace beatsynth::midi {

struct File {
  /// Messages at one time keep the order of the file, but a reset comes before other tracks'.
  std::vector<Message> messages;
  /// The system-exclusive messages, without their F0 and F7.
  std::vector<std::string> exclusives;
  std::vector<Mark> marks;
  /// By its key signatures.
  Spelling spelling;
  /// The last End of Track.
  double end_s = 0;
  /// In quarter notes. There is no tempo where ticks divide the frames of a time code.
  std::optional<TempoMap> tempo;
  std::vector<BarRun> bar_runs;
  double end_quarter = 0;
  std::string title;
  std::vector<std::string> track_names;
};

/// Whether a file that starts with `head` is MIDI, plain or wrapped.
bool is_midi(std::string_view head);

/// A given tempo replaces the file's. A damaged track is read as far as it goes, with a warning. No
/// message names the file.
File parse_file(std::string_view bytes, std::optional<double> tempo_bpm, const Warn& warn);

/// Without the ensemble there is a plain part for each channel, and unless the options name the
/// channels, the drums' parts are left out with a warning. Does not transpose.
Piece perform(const std::string& name, std::string_view bytes, const ReadOptions& options,
              bool ensemble, const Warn& warn);

}  // namespace beatsynth::midi
