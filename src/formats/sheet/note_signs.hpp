// The signs on a note that say how to play it: articulations, ornaments and tremolos.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace beatsynth::sheet {

/// Each is a bit of a set. Those up to `ends_glissando` concern how a note starts, and the others
/// how it ends.
enum class Articulation : std::uint8_t {
  accent,
  stress,
  unstress,
  arpeggio_up,
  arpeggio_down,
  scoop,
  plop,
  ends_glissando,
  staccato,
  staccatissimo,
  portato,
  breath,
  doit,
  falloff,
  let_ring,
  glissando,
  portamento,
};

enum class Ornament : std::uint8_t {
  none,
  trill,
  trill_from_above,
  mordent,
  long_mordent,
  inverted_mordent,
  long_inverted_mordent,
  turn,
  inverted_turn,
  delayed_turn,
  delayed_inverted_turn,
  schleifer,
  roll,
  /// The rest are tremolos: on one note or chord, or between it and its neighbour.
  tremolo,
  tremolo_with_next,
  tremolo_with_previous,
};

struct NoteSigns {
  std::uint32_t articulations = 0;
  Ornament ornament = Ornament::none;
  /// Tells apart the lines of music in one voice: MusicXML's voices, and ABC's overlays.
  std::uint8_t line = 0;
  /// The notes that start together and share this number are one arpeggio.
  std::uint8_t arpeggio = 0;
  /// The half steps to the next note of the scale on either side, and to the second one below.
  float above = 0;
  float below = 0;
  float third_below = 0;
  /// The quarter notes from one stroke of a tremolo to the next, or 0 if it is unmeasured.
  float stroke = 0;

  [[nodiscard]] bool has(Articulation sign) const { return (articulations & bit(sign)) != 0; }
  [[nodiscard]] bool has_trill() const {
    return ornament == Ornament::trill || ornament == Ornament::trill_from_above;
  }
  [[nodiscard]] bool has_tremolo() const { return ornament >= Ornament::tremolo; }
  [[nodiscard]] double velocity_factor() const;
  /// The share of its written length for which the note sounds.
  [[nodiscard]] double sounding_share() const;
  void add(Articulation sign) { articulations |= bit(sign); }

  /// Adds the sign that MusicXML or ABC calls so, and returns whether there is one.
  bool add(std::string_view name);
  /// Takes the signs that another note has for its whole chord.
  void share(const NoteSigns& other);
  /// Takes the way in which another note ends, as a tied note does from its last.
  void end_like(const NoteSigns& other);
  /// Takes the ornament of another note, with its neighbours.
  void adorn_like(const NoteSigns& other);
  /// Takes the half steps to the notes of the scale that lie 1, -1 and -2 steps away, and keeps
  /// each step within an augmented second. A note outside its key `avoids_leaps` even of that.
  void set_neighbours(double up, double down, double twice_down, bool avoids_leaps);

  static constexpr std::uint32_t bit(Articulation sign) { return 1U << static_cast<int>(sign); }
};

/// The white key that lies so many above another, or below it.
int white_key_beside(int white_key, int steps);

/// The half steps of "sharp", "flat-flat", "#" or "♮".
std::optional<double> alteration_named(std::string_view name);

/// The strokes of a tremolo with that many beams, in quarter notes. The flags of a note that is
/// written shorter than a quarter count as beams too.
double tremolo_stroke(double written_length, int beams);

}  // namespace beatsynth::sheet
