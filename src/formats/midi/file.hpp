// A Standard MIDI File as messages in order of time, and as a piece.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/reading.hpp"
#include "formats/midi/message.hpp"

namespace beatsynth::midi {

/// The events in the body of one track chunk.
struct Tempo {
  double tick = 0;
  double beat_s = 0;
};

struct TimeSignature {
  double tick = 0;
  Metre metre;
};

/// What the tracks of a file share.
struct Catalogue {
  double ticks_per_beat = 0;
  /// The number of the track that is being read.
  std::uint32_t track = 0;
  /// The system-exclusive messages, without their F0 and F7.
  std::vector<std::string> exclusives;
  /// A device name stands for the port with its index.
  std::vector<std::string> devices;
};

/// Its times are in ticks.
struct Track {
  std::vector<Message> messages;
  std::string name;
  /// Otherwise `name` is that of its instrument, or empty.
  bool has_own_name = false;
  std::vector<Tempo> tempos;
  std::vector<TimeSignature> metres;
  std::vector<Mark> marks;
  /// The sharps of each key signature.
  std::vector<std::int8_t> signatures;
  std::vector<SeamTie> seam_ties;
  double end_tick = 0;
  bool means_its_end = false;
  /// Data bytes above 127. A value counts as 127, and a message with such a number is left out.
  std::int64_t high_bytes = 0;
  /// Why it was not read to its end, in words that follow "track 3".
  std::optional<std::string> damage;
};

/// `is_whole` if the file has all the bytes that the chunk promises.
Track read_track(std::string_view body, bool is_whole, Catalogue& catalogue);

struct File {
  /// Messages at one time keep the order of the file, but a reset comes before other tracks'.
  std::vector<Message> messages;
  /// The system-exclusive messages, without their F0 and F7.
  std::vector<std::string> exclusives;
  std::vector<Mark> marks;
  /// How notes are spelled, by the file's key signatures.
  Spelling spelling;
  std::set<SeamTie> seam_ties;
  /// The last End of Track, and whether any silence before it is known to be meant.
  double end_s = 0;
  bool means_its_end = false;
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
