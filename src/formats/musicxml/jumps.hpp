// Decides where the segnos, codas, Fines and jumps that stand inside a measure take effect.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// A sign of a direction or a sound element, where one part has it.
struct PlacedSign {
  /// A jump may lead to the first three. The others end a run of music.
  enum class Kind : std::uint8_t { repeat, segno, coda, fine, to_coda, jump };

  Kind kind = Kind::segno;
  std::size_t measure = 0;
  double at = 0;
  /// Those of its kind alone.
  sheet::Signs signs{};
  /// Whether a sound element gives it. If not, it is only printed.
  bool is_sounded = false;

  [[nodiscard]] bool closes() const { return kind >= Kind::fine; }
};

/// What all parts have in common in one measure.
struct SharedMeasure {
  std::string place;
  /// The length to use if no part has anything in the measure.
  double empty_length = 0;
  Metre metre{};
  double length = 0;
  /// Where the last note of any part starts, or below 0.
  double last_onset = -1;
  sheet::Signs signs{};
  /// The places where it is cut, with the signs on both sides of each cut.
  std::map<double, sheet::Signs> inner{};
  /// The places of the bar lines in its middle, also of those without a sign.
  std::vector<double> bar_lines{};
};

/// Puts each sign at the start or the end of its measure, or at a cut inside it.
void place_signs(std::vector<PlacedSign> signs, std::vector<SharedMeasure>& measures);

}  // namespace beatsynth::musicxml
