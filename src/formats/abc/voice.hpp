// Writes one voice's measures as its notes and bar lines come.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "formats/abc/fields.hpp"
#include "formats/abc/pending_signs.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::abc {

/// What an accidental also alters, up to the next bar line.
enum class Reach : std::uint8_t { nothing, same_octave, all_octaves };

/// What the fields and directives have set.
struct Style {
  Signature signature{};
  Clef clef{};
  Metre metre{};
  sheet::Grouping grouping = 0;
  /// In quarter notes.
  double unit = 0.5;
  Reach reach = Reach::all_octaves;
  sheet::Player player{};
  /// Of I:sound and I:shift, and of %%MIDI transpose. They add to the clef's.
  Transposition instructed{};
  double midi_transposition = 0;
  /// From 1.
  int channel = 1;
  bool is_muted = false;
  /// The line of the directive that gave the player's instrument.
  std::int64_t program_line = 0;
  std::string name{};
  /// What the voice's name suggests.
  Instrument named = Instrument::plain;
  /// The drum for each written key, or 0.
  std::array<std::uint8_t, 128> drums{};
  /// How its chord symbols are played, unless that is as usual, and whether they are.
  std::shared_ptr<const sheet::Comping> comping{};
  bool plays_chords = true;
};

/// A channel's program. If a voice also has its own, the one from the later line holds.
struct Program {
  Instrument instrument = Instrument::plain;
  std::int64_t line = -1;
};

/// What all voices of a tune share.
struct Context {
  sheet::Sheet sheet;
  sheet::Budget budget{sheet.name};
  std::int64_t line = 0;
  /// By channel.
  std::map<int, Program> programs{};
  /// The kinds of chord that the tune defines.
  std::vector<std::pair<std::string, sheet::Intervals>> chord_kinds{};
};

struct Tone {
  Pitch pitch;
  /// In units.
  double length = 1;
  bool starts_tie = false;
};

struct BarLine {
  /// How often the repeat that it ends, and the one that it starts, are played; or 0.
  int times_before = 0;
  int times_after = 0;
  bool is_double = false;
};

class VoiceWriter {
 public:
  VoiceWriter(Context& context, Style first_style);

  Style style;
  PendingSigns pending;

  /// A note, a chord, or without tones a rest. `length` is in units.
  void add_chord(std::span<const Tone> tones, double length);
  void add_measure_rests(double count);
  void forget_accidentals() { accidentals_.clear(); }
  void tie_last_chord();
  /// Lengthens the last chord and shortens the next, or the reverse.
  void break_rhythm(double last_factor, double next_factor);
  void start_tuplet(double factor, double chords);
  void add_mark(sheet::Mark::Kind kind, double value);

  // These keep nothing unless the sheet is interpreted.
  [[nodiscard]] bool is_interpreted() const { return context_->sheet.is_interpreted; }
  /// Puts it at the present place.
  void add_direction(sheet::Direction direction);
  /// Its accidental lasts through the bar in any case.
  void add_grace(const Tone& tone, bool is_slashed, bool is_in_chord);
  void add_chord_symbol(sheet::Chord chord);
  [[nodiscard]] bool has_had_chords() const { return chord_.has_value(); }

  void add_bar_line(BarLine bar);
  /// A Fine or a jump that stands between a bar line and the line's end belongs before them.
  void end_line();
  void start_ending(sheet::Passes passes);
  void add_signs(const sheet::Signs& signs);
  /// Goes back by so many bar lines, or to where an overlay was opened.
  void overlay(std::size_t bar_lines);
  void open_overlay();
  void close_overlay();

  /// Ends the present measure unless it is empty, and returns the index of the next.
  std::size_t cut();
  sheet::Voice& measures() { return measures_; }

 private:
  struct Place {
    std::size_t measure = 0;
    double at = 0;
  };
  struct LastChord {
    Place place{};
    double length = 0;
    std::size_t first_note = 0;
    std::size_t notes = 0;
    std::size_t first_direction = 0;
    /// For each of its notes, the white key that is written.
    std::vector<int> white_keys{};
  };
  /// The key that each tied note sounds, by the white key that is written.
  using Ties = std::map<int, double>;
  struct Tuplet {
    double factor;
    double chords;
  };

  sheet::Measure& measure() { return measures_[place_.measure]; }
  void add_note(const Tone& tone, double scale, const Ties& arriving);
  /// The written key of a pitch, whose accidental then lasts through the bar.
  double key_of(const Pitch& pitch);
  [[nodiscard]] double alteration_of(const Pitch& pitch) const;
  /// A note with only its key and its player.
  [[nodiscard]] sheet::WrittenNote sounding_note(const Pitch& pitch, double written) const;
  [[nodiscard]] double transposition() const;
  [[nodiscard]] Instrument pitched_instrument() const;
  void advance(double length);
  void start_layer(Place start);

  void place_signs(std::span<const Tone> tones, LastChord& chord, double tuplet_factor);
  void place_signs_at_bar_line();
  void place_graces();
  void place_chord_symbol();
  void find_neighbours(const Pitch& pitch, const PendingSigns& waiting,
                       sheet::WrittenNote& note) const;
  void end_last_chord(const PendingSigns& waiting);
  std::span<sheet::WrittenNote> last_notes();

  Context* context_;
  sheet::Voice measures_;
  Place place_;
  /// The length of the measure before the present overlay.
  double earlier_length_ = 0;
  std::optional<LastChord> last_;
  double next_factor_ = 1;
  std::vector<Tuplet> tuplets_;
  /// The bar's accidentals, by white key, or by letter where they reach all octaves.
  std::map<int, double> accidentals_;
  /// The open ties of each overlay, where 0 is the voice itself.
  std::map<std::size_t, Ties> ties_;
  std::size_t layer_ = 0;
  std::optional<Place> overlay_start_;
  Ties ties_into_endings_;
  /// How often the open repeat is to be played.
  int times_ = 0;

  /// These two wait for the next note.
  std::vector<sheet::GraceNote> graces_;
  std::optional<sheet::Chord> new_chord_;
  /// The last chord symbol, and how it was placed.
  std::optional<sheet::Chord> chord_;
  bool was_chord_heard_ = false;
  std::shared_ptr<const sheet::Comping> heard_comping_;
};

}  // namespace beatsynth::abc
