// A Sheet is written music from MusicXML or ABC: measures in the order of the page, with their
// repeat signs. perform() turns it into a Piece. Places and lengths are in quarter notes.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "beatsynth/reading.hpp"
#include "formats/sheet/chords.hpp"
#include "formats/sheet/directions.hpp"
#include "formats/sheet/note_signs.hpp"
#include "formats/sheet/signs.hpp"
#include "music/general_midi.hpp"

namespace beatsynth::sheet {

/// Counts the marks in a score that a musician would play but we leave out, for one warning.
enum class Omission : std::uint8_t {
  grace_note,
  cue_note,
  ornament,
  articulation,
  fermata,
  pedal,
  let_ring,
  octave_line,
  repeated_beat,
  swing,
  chord_symbol,
  accompaniment,
  spoken_note,
  slash,
  harmonic,
  tempo_in_words,
  jump_in_words,
  jump_without_segno,
  unreached_measure,
  print_transposition,
  symbol_line,
  included_file,
  unknown_tempo,
  unknown_chord,
  // Only an interpretation tells these from those above.
  unknown_ornament,
  accompanied_chord,
  unplayed_slash,
};

class Omissions {
 public:
  void add(Omission kind, std::size_t count = 1) { count_of(kind) += count; }
  /// Returns how many there were.
  std::size_t forget(Omission kind) { return std::exchange(count_of(kind), 0); }

  /// Of the kinds that an interpretation plays.
  [[nodiscard]] bool has_performable() const;
  void forget_performable();

  /// Counts what the directions of one text ask for. Its tempo counts only if it has no number.
  void add_words(const std::vector<Direction>& directions, bool has_number);

  /// "3 grace notes, 1 fermata", or nothing.
  [[nodiscard]] std::string list() const;

 private:
  std::size_t& count_of(Omission kind) { return counts_[static_cast<std::size_t>(kind)]; }

  std::array<std::size_t, static_cast<std::size_t>(Omission::unplayed_slash) + 1> counts_{};
};

/// Places that are nearer than this differ only by rounding.
inline constexpr double same_place = 1e-5;

/// Of marks that are sorted by their `place`, the one that holds at `start` and those that follow
/// before `end`. There must be a mark, and the first also holds before its place.
template <class Placed>
std::span<const Placed> holding_within(const std::vector<Placed>& marks, double Placed::*place,
                                       double start, double end) {
  const auto later = std::partition_point(marks.begin() + 1, marks.end(), [&](const Placed& mark) {
    return mark.*place <= start + same_place;
  });
  auto last = later;
  while (last != marks.end() && (*last).*place < end - same_place) ++last;
  return {later - 1, last};
}

template <class Placed>
const Placed& holding_at(const std::vector<Placed>& marks, double Placed::*place, double at) {
  return holding_within(marks, place, at, at).front();
}

/// The instrument that plays a note, with its pan and its mixer volume.
struct Player {
  Instrument instrument = Instrument::plain;
  double pan = 0;
  /// A factor on the gain.
  double volume = 1;

  auto operator<=>(const Player&) const = default;  // NOLINT(modernize-use-nullptr): no pointer.
};

/// The factor for a MIDI volume, which starts at 100.
inline double volume_factor(double midi_volume) { return midi_volume * midi_volume / 1e4; }

struct WrittenNote {
  /// From the start of its measure.
  double at = 0;
  double length = 0;
  /// How much later than written it starts and ends. Neither moves any other note.
  double attack = 0;
  double release = 0;
  /// The sounding pitch, after any transposition.
  double key = 0;
  Player player{};
  /// A MIDI velocity, or 0 to follow the dynamics.
  double velocity = 0;
  /// The passes through a repeat on which the note is played, or 0 for all.
  Passes only = 0;
  int staff = 1;
  bool starts_tie = false;
  bool ends_tie = false;
  /// Its tie is drawn on this note alone, and may lead into it, out of it, or nowhere.
  bool has_one_sided_tie = false;
  NoteSigns signs{};
};

/// Gives all notes of a chord the signs that stand for the whole of it. An ornament on the first
/// note alone is meant for the highest.
void share_signs(std::span<WrittenNote> chord);

struct GraceNote {
  /// Its place is that of the note that it leads to. It has a length only if it is a long one.
  WrittenNote note{};
  /// The share of its neighbour's time that it takes, if the score says so, or else 0.
  double share = 0;
  bool is_in_chord = false;
  /// Whether it takes its time from the note before it.
  bool is_before_beat = false;
  /// The quarter notes by which a swing moves its place.
  double swing_delay = 0;
};

struct Mark {
  /// Marks in one place count in this order.
  enum class Kind : std::uint8_t {
    /// Quarter notes a minute.
    tempo,
    /// A factor on the tempo.
    modulation,
    hairpin_end,
    /// A velocity, from here on.
    level,
    /// The least velocity of the notes that start here.
    accent,
    /// 1 grows louder, and -1 softer.
    hairpin,
  };

  Kind kind = Kind::tempo;
  double at = 0;
  double value = 0;
  /// Where two staves have a mark in one place, each follows its own.
  bool is_on_lower_staff = false;
};

/// Sorts marks by place and kind.
void sort_marks(std::vector<Mark>& marks);

struct Measure {
  /// What follows the file's name in a message: ":80" or ":80: measure 12".
  std::string place{};
  double length = 0;
  Opening opening{};
  Closing closing{};
  std::vector<WrittenNote> notes{};
  std::vector<Mark> marks{};
  Metre metre{};
  /// Whether it is the rest of the measure before, which a sign has cut.
  bool is_continuation = false;
  /// Only an interpretation needs these.
  Grouping grouping = 0;
  std::vector<GraceNote> graces{};
  std::vector<Direction> directions{};
  std::vector<ChordSymbol> chords{};
};

/// The measures of a MusicXML part, or of an ABC voice. Each voice follows its own signs.
using Voice = std::vector<Measure>;

/// Music whose voices start together: a part of an ABC tune, or else the whole piece. All passages
/// of a sheet have the same voices, which may be empty.
using Passage = std::vector<Voice>;

struct Sheet {
  std::string name;
  /// Whether it is to be played as a musician would, and so holds all signs for that.
  bool is_interpreted = false;
  std::vector<Passage> passages{};
  /// The passages as they are played.
  std::vector<std::size_t> order{0};
  Spelling spelling{};
  Omissions omissions{};
  std::string title{};
  /// One for each voice, or none.
  std::vector<std::string> voice_names{};

  [[nodiscard]] std::string voice_name(std::size_t voice) const {
    return voice < voice_names.size() ? voice_names[voice] : "";
  }
};

/// Counts what a reader stores or a performance plays, and throws at the limits.
class Budget {
 public:
  explicit Budget(std::string name) : name_(std::move(name)) {}

  void spend(const Measure& where, std::size_t measures_and_marks, std::size_t notes = 0);
  /// The same for what has no measure. The counts may be too large for any integer.
  void spend(double measures_and_marks, double notes);
  [[noreturn]] void fail(const Measure& where, std::string_view message) const;

 private:
  std::string name_;
  std::size_t measures_and_marks_ = 0;
  std::size_t notes_ = 0;
};

/// Records how a note is spelled, if it has at most a double sharp or flat.
void learn_spelling(int white_key, double alteration, Spelling& spelling);
/// The drum for a note on a percussion staff, given the white key at that place in the treble clef.
int drum_on_staff(int key, bool has_cross_head);

/// Plays the sheet as a piece, untransposed. One warning lists what is left out. Without
/// `ensemble`, all parts have the plain instrument, and the drums are left out too.
Piece perform(Sheet sheet, const ReadOptions& options, bool ensemble, const Warn& warn);

}  // namespace beatsynth::sheet
