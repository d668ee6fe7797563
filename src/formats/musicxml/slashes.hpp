// Slash notation, which shows the beats or a rhythm, and leaves the pitches to the player.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

#include "formats/musicxml/xml.hpp"

namespace beatsynth::musicxml {

enum class Slash : std::uint8_t {
  none,
  /// Without a stem, it only marks a beat.
  beat,
  rhythm,
};

/// Knows which staves of one part are written in slashes.
class Slashes {
 public:
  void start_measure();
  /// Takes the slash element of a measure style. The staff 0 stands for all.
  void set_style(const Element& slash, int staff, double at);
  /// What a note or a rest element is, by its head or by the style of its staff.
  [[nodiscard]] Slash slash_of(const Element& note, int staff, double at) const;

 private:
  struct Style {
    /// The part of the present measure that has it, in quarter notes.
    double from = 0;
    double to = 0;
    bool has_stems = false;
    /// These keep their notes.
    std::set<std::string> other_voices{};
  };

  [[nodiscard]] const Style* style_of(int staff) const;

  std::map<int, Style> styles_;
};

}  // namespace beatsynth::musicxml
