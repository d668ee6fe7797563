// Sorts a text score's notes into parts: by their voice, by the lines "instrument cello" and
// "pan -0.5", and by columns with those headings.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/names/choices.hpp"
#include "formats/note_columns/layout.hpp"
#include "music/general_midi.hpp"
#include "music/notes.hpp"

namespace beatsynth {

/// Whether the cells name an instrument and a pan, or are empty.
bool is_player(std::string_view instrument, std::string_view pan);

struct InstrumentAndPan {
  InstrumentChoice choice{};
  double pan = 0;

  [[nodiscard]] bool is_drums() const { return choice.instrument == Instrument::drums; }
};

/// What else a typed score may set for a voice. Notes that differ in it get different Parts.
struct Manner {
  double gain = 1;
  double room = 1;
  /// In half steps to either side.
  double vibrato = 0;
  /// The first eighth's share of a quarter.
  double swing = 0.5;
  /// A MIDI velocity, or 0 to follow the dynamics.
  double velocity = 0;
  NoteStyle style{};

  auto operator<=>(const Manner&) const = default;  // NOLINT(modernize-use-nullptr): no pointer.
};

/// What a score may name besides the built-in instruments.
struct OwnSounds {
  const SoundFont* font = nullptr;
  /// Throws Error for a sample that cannot be read. Without it, no file is an instrument.
  std::function<InstrumentChoice(const SampleName& name)> read_sample{};
  /// The same for a recording or an analysis as a timbre.
  std::function<Timbre(std::string_view path)> read_timbre{};
};

class PartBuilder {
 public:
  explicit PartBuilder(OwnSounds own) : own_(std::move(own)) {}

  /// Takes an "instrument" or a "pan" line, and returns whether the current row is one. If it
  /// `may_be_title`, one that reads like a title is no error.
  bool take_line(const RowReader& row, bool may_be_title, const Warn& warn);
  /// Such lines hold for every voice if they precede all voices and notes, and else for their own.
  void start_voice(std::string_view name, bool has_notes);

  /// The instrument and pan of the current row's notes.
  InstrumentAndPan player_of(const RowReader& row, const Layout& layout, const Cells& cells);
  [[nodiscard]] const InstrumentAndPan& player() const { return player_; }
  [[nodiscard]] bool plays_drums() const { return player_.is_drums(); }
  /// The index of this voice's part for that player, which is made if it is new.
  std::uint32_t part_for(const InstrumentAndPan& player, const Manner& manner = {});
  /// Equal texts give the same timbre. Throws OptionError for a wrong one, and Error for its file.
  std::shared_ptr<const Timbre> timbre_named(std::string_view text);
  [[nodiscard]] std::span<Part> parts() { return parts_; }
  [[nodiscard]] const Manner& manner_of(std::size_t part) const { return manners_[part]; }
  /// Puts the notes below index `count` that have no part yet into this voice's part for `player`.
  void assign(const InstrumentAndPan& player, std::size_t count);
  /// Adds the notes, all of which are assigned, and drops empty parts. Only a typed score
  /// `has_voices`.
  Piece finish(std::span<const Note> notes, double length_s, bool has_voices) &&;

 private:
  const std::optional<InstrumentChoice>& choice_named(const RowReader& row, std::string_view name);

  OwnSounds own_;
  InstrumentAndPan player_;
  std::optional<InstrumentAndPan> voice_default_;
  bool is_named_ = false;
  /// 0 until the first voice starts.
  int voice_ = 0;
  std::string voice_name_;
  std::vector<Part> parts_;
  std::vector<Manner> manners_;
  /// The indices of the present voice's parts, and of each note's part.
  std::map<std::tuple<Instrument, double, PatchKey, Manner>, std::uint32_t> voice_parts_;
  std::vector<std::uint32_t> note_parts_;
  /// A cache, since looking a name up takes far longer than reading a row.
  std::map<std::string, std::optional<InstrumentChoice>, std::less<>> choices_;
  std::vector<std::pair<std::string, std::shared_ptr<const Timbre>>> timbres_;
};

}  // namespace beatsynth
