// One measure of one part while it is read, for the readers of its notes and of its directions.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/musicxml/harmonics.hpp"
#include "formats/musicxml/jumps.hpp"
#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// The signs on a bar line in the middle of a measure.
struct InnerSigns {
  std::size_t measure = 0;
  double at = 0;
  /// Nothing for a plain bar line.
  std::optional<sheet::Signs> signs{};
};

struct MeasureBuilder {
  sheet::Sheet& sheet;
  /// The divisions of a quarter note, once they are known. They last beyond the measure.
  std::optional<double>& divisions;
  /// The number of the dashes that follow a "rit." or the like, while they last.
  std::optional<std::string>& tempo_dashes;
  sheet::Measure measure{};
  /// In quarter notes.
  double position = 0;
  /// Signs that belong to the neighbours.
  sheet::Closing previous{};
  sheet::Opening next{};
  std::vector<InnerSigns> inner{};
  std::vector<PlacedSign> placed{};
  std::vector<Harmonic> harmonics{};

  void move_to(double place);
  /// Keeps it if the sheet is interpreted.
  void add(const sheet::Direction& direction);
  /// Nothing for an empty text. Throws for one that is no number from `low` to `high`.
  [[nodiscard]] std::optional<double> number(std::string_view text, std::string_view what,
                                             double low, double high) const;
  /// The quarter notes in an element that counts divisions.
  [[nodiscard]] std::optional<double> quarters(const Element& element) const;
  [[noreturn]] void fail(std::string_view message) const;
};

/// The quarter notes in a "half", an "eighth" or a "16th" with so many dots.
std::optional<double> length_of_type(std::string_view type, int dots);

/// The quarter notes that a note's type and dots show, before any tuplet.
std::optional<double> shown_value(const Element& note);
/// A note's length in quarter notes: by its duration, or else by its type, dots and tuplet. If the
/// part has not stated its divisions, they are inferred from the two.
std::optional<double> read_length(const Element& note, MeasureBuilder& builder);

struct WrittenPitch {
  int white_key = 0;
  /// In half steps.
  double alteration = 0;
};

WrittenPitch read_pitch(const Element& note, const MeasureBuilder& builder);
/// A note's written key. If it also sounds so, the sheet learns its spelling.
double read_key(const Element& note, bool sounds_as_written, MeasureBuilder& builder);
/// A note's drum, by its place on the staff and its head.
int read_drum(const Element& note, const MeasureBuilder& builder);
/// Reads a note's ties, passes, attack, release and dynamics, and counts the marks that are not
/// played.
void read_notations(const Element& note, sheet::WrittenNote& written, MeasureBuilder& builder);

/// Reads tempo, dynamics and jumps. A direction's sound element overrides what it shows.
void read_direction(const Element& direction, MeasureBuilder& builder);
/// Reads a sound element that is outside any direction.
void read_sound(const Element& sound, MeasureBuilder& builder);
void read_dynamics(const Element& dynamics, double at, MeasureBuilder& builder);
/// Reads a direction's pedal and dashes. The latter count if its words have changed the tempo.
void read_lines(const Element& direction, bool changes_tempo, double at, MeasureBuilder& builder);
/// Reads the swing and the pedal of a sound element.
void read_manner(const Element& sound, double at, MeasureBuilder& builder);
/// Reads a chord symbol of a part that sounds so many half steps higher than it is written.
void read_harmony(const Element& harmony, double transposition, MeasureBuilder& builder);
/// The factor on the usual wait, by a fermata's shape.
double fermata_factor(const Element& fermata);

/// The velocity for the percentage in a dynamics attribute.
std::optional<double> read_velocity(const Element& element);

}  // namespace beatsynth::musicxml
