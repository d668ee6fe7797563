// Reading a piece from any kind of score.
#pragma once

#include <bitset>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "beatsynth/error.hpp"
#include "beatsynth/io.hpp"
#include "beatsynth/piece.hpp"

namespace beatsynth {

/// Bit 0 is channel 1.
using MidiChannels = std::bitset<16>;

struct ReadOptions {
  /// Keeps the instruments and drums of MIDI and sheet music, and gives the piano what has no
  /// instrument. Without it, a part is plain unless a text score names its instrument.
  bool ensemble = false;
  /// Plays all of the ensemble but the drums.
  std::optional<Instrument> instrument{};
  /// Takes a note list's column "pan", even if another program wrote the list.
  bool stereo = false;
  /// In half steps. Drums are not transposed or retuned.
  double transpose = 0;
  /// Quarter notes a minute, in the place of all that the score marks.
  std::optional<double> tempo_bpm{};
  /// A Scala scale, which retunes the keys after they are transposed, and its keyboard map.
  std::optional<Input> tuning{};
  std::optional<Input> keymap{};
  /// The MIDI channels to keep, on every port. Without it, all are kept that `ensemble` allows.
  std::optional<MidiChannels> channels{};
  /// The tune of an ABC file, by its X: number or its title. The default is the first.
  std::optional<std::string> tune{};
  /// For a recording: the most notes that may start together.
  int voices = 5;
  /// For a recording: reads up to this many spectral peaks in each 25 ms, instead of its notes.
  std::optional<int> peaks{};
  /// Whether a recording that is not tuned to A440 gets a warning.
  bool warns_of_tuning = true;
  /// For a recording. 0 takes all usable cores, and the notes do not depend on it.
  int threads = 0;
  Progress progress{};
  /// Gives a score whose times are not in beats bars of 4/4 at `tempo_bpm`, from its start.
  bool counts_bars = false;
  /// Keeps the bends and the loudness of plain parts apart from their notes, for a mixer that will
  /// give them an instrument or a pan.
  bool keeps_curves = false;
  /// Of a recording, only the notes that an excerpt of this range needs are found. They keep their
  /// times, and the piece may end soon after the range, whose own end may be infinite.
  std::optional<TimeRange> listening_range{};
  /// The notes before that range are wanted too.
  bool listens_to_intro = false;
  /// Hears what kind of file it is before that is read, and may throw to refuse it.
  std::function<void(Notation notation)> check_notation{};
  /// Goes with `instrument`. With a sample, that may be the drums.
  Patch patch{};
  /// Implies `ensemble`, and lets a text score name the font's presets.
  std::shared_ptr<const SoundFont> soundfont{};
  /// Hears of each sample that a text score names, before it is opened. The score must be a file
  /// or standard input, and its samples must lie in its folder or below.
  std::function<void(const std::filesystem::path& path)> report_sample{};
  /// With `perform`, a loop keeps its beat by leaving out a ritardando or a fermata at its end.
  /// That is the end of this bar, or else of the piece.
  std::optional<std::int64_t> last_bar{};
  /// Plays sheet music as a musician would: with its articulation, ornaments and words for the
  /// tempo, and with its chord symbols as a part named "chords". `tempo_bpm` then sets the first
  /// tempo, and the others keep their ratios to it.
  bool perform = false;
  /// The performance is no loop, and so has its ending.
  bool once = false;
};

/// Reads a text score, a note list, a MIDI file, MusicXML, ABC or a recording, told apart by their
/// content. There is at least one note, and every part has one.
Piece read_piece(const Input& input, const ReadOptions& options = {},
                 const Warn& warn = ignore_warning);

}  // namespace beatsynth
