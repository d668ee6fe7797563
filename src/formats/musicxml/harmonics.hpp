// The harmonics of a string, whose notes show where the fingers go rather than what is heard.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// What a note element says about a harmonic.
struct Harmonic {
  /// Which pitch the note shows: the string's own, the one where it is touched, or the one that
  /// is heard. A diamond head is where it is touched, if that makes a harmonic.
  enum class Role : std::uint8_t { unknown, base, touching, diamond, sounding };

  Role role = Role::unknown;
  /// Whether the note has a harmonic element, and whether that says "natural".
  bool is_marked = false;
  bool is_natural = false;
  /// 0 if they are not given. The highest string is 1.
  int string = 0;
  int fret = 0;
  /// The note's index in its measure.
  std::size_t note = 0;
};

/// Nothing for a note without a harmonic element or a diamond head.
std::optional<Harmonic> read_harmonic(const Element& note);

/// Replaces the notes of each harmonic by the one that is heard. A harmonic whose pitch the file
/// leaves open stays as it is written, and is counted as left out.
void sound_harmonics(const std::vector<Harmonic>& harmonics, std::vector<sheet::WrittenNote>& notes,
                     sheet::Omissions& omissions);

}  // namespace beatsynth::musicxml
