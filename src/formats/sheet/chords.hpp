// Chord symbols, and the patterns in which an accompanist plays them.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth::sheet {

/// The half steps from a chord's root to its tones, as bits. They span two octaves, so that a
/// raised ninth is no minor third.
class Intervals {
 public:
  static constexpr int span = 24;

  /// Reads what follows the root in a symbol: "", "m7", "7(#9)", "maj9", "sus4", "6/9" or "ø".
  static std::optional<Intervals> of_kind(std::string_view kind);

  [[nodiscard]] bool has(int half_steps) const { return (bits_ >> half_steps & 1) != 0; }
  [[nodiscard]] bool empty() const { return bits_ == 0; }
  /// `half_steps` must be from 0 to below the span.
  void add_interval(int half_steps) { bits_ |= 1U << half_steps; }

  // A degree is from 1 to 13, and an alteration from -2 to 2.
  /// Adds the degree as a dominant chord has it, and altered.
  void add(int degree, int alteration = 0);
  /// Moves the chord's own tone of that degree, or else adds one.
  void alter(int degree, int alteration);
  /// Returns the half steps to the tone that it has removed.
  std::optional<int> remove(int degree);

  bool operator==(const Intervals&) const = default;

 private:
  std::uint32_t bits_ = 0;
};

/// Without tones it is only a bass note, and without a bass too, it is N.C.
struct Chord {
  /// Half steps above a C. Only the place within an octave counts.
  double root = 0;
  Intervals tones{};
  std::optional<double> bass{};

  bool operator==(const Chord&) const = default;
};

/// Removes a note such as "F#" or "B♭" from the text, and returns its half steps above a C.
std::optional<double> take_chord_note(std::string_view& text);

/// Reads "F#m7", "D/F#" or "N.C.". `own_kinds` are further kinds that the score defines.
std::optional<Chord> read_chord(
    std::string_view symbol, const std::vector<std::pair<std::string, Intervals>>& own_kinds = {});

/// How the chords are played, where a score says so.
struct Comping {
  struct Stroke {
    /// As in abc2midi: f is the bass, c the chord, b both, and g to k are its tones from the lowest
    /// up, or as capitals an octave lower.
    char letter = 'b';
    double at = 0;
    double length = 0;
    double velocity_factor = 1;
  };
  struct Hand {
    Instrument instrument = Instrument::plain;
    /// Without it, the level follows the tune's.
    std::optional<double> velocity{};
    int octaves = 0;
  };

  /// Their places are shares of the whole pattern. Without it, the metre chooses the pattern.
  std::optional<std::vector<Stroke>> strokes{};
  /// How long the pattern is.
  int bars = 1;
  Hand bass{};
  Hand chords{};
};

/// Reads a pattern such as "fzczfzcz" or "f2c", where z is a rest and a number is a length.
std::optional<std::vector<Comping::Stroke>> read_strokes(std::string_view pattern);

struct ChordSymbol {
  double at = 0;
  Chord chord{};
  /// Without it, all is as usual.
  std::shared_ptr<const Comping> comping{};
};

}  // namespace beatsynth::sheet
