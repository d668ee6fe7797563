// One measure of one part while it is read, for the readers of its notes and of its directions.
#pragma once

#include <optional>
#include <string_view>

#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// On a bar line in the middle of a measure.
struct InnerSigns {
  std::size_t measure = 0;
  double at = 0;
  sheet::Signs signs{};
};

struct MeasureBuilder {
  sheet::Sheet& sheet;
  /// Of a quarter note, once they are known. They last beyond the measure.
  std::optional<double>& divisions;
  sheet::Measure measure{};
  /// In quarter notes.
  double position = 0;
  /// Signs that belong to the neighbours.
  sheet::Closing previous{};
  sheet::Opening next{};
  std::vector<InnerSigns> inner{};
  /// A segno or a coda, and where it stands: at the measure's end, it is the next one's.
  sheet::Opening targets{};
  double targets_at = 0;

  void move_to(double place);
  /// Nothing for an empty text. Throws for one that is no number from `low` to `high`.
  [[nodiscard]] std::optional<double> number(std::string_view text, std::string_view what,
                                             double low, double high) const;
  /// Of an element that counts divisions.
  [[nodiscard]] std::optional<double> quarters(const Element& element) const;
  [[noreturn]] void fail(std::string_view message) const;
};

/// The quarter notes in a "half", an "eighth" or a "16th" with so many dots.
std::optional<double> length_of_type(std::string_view type, int dots);

}  // namespace beatsynth::musicxml
