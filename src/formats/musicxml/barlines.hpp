// Repeats, endings and the signs on bar lines.
#pragma once

#include "formats/musicxml/measure_builder.hpp"

namespace beatsynth::musicxml {

/// Of one part.
class BarlineReader {
 public:
  void read(const Element& barline, MeasureBuilder& builder);

 private:
  sheet::Signs read_signs(const Element& barline, const MeasureBuilder& builder);
  void open_ending(const Element& ending, const MeasureBuilder& builder);

  /// The one that was opened last.
  sheet::Passes ending_ = 0;
  bool is_in_ending_ = false;
};

}  // namespace beatsynth::musicxml
