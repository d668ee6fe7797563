// Repeats, endings and the signs on bar lines.
#pragma once

#include "score/musicxml/measure_draft.hpp"

namespace beatsynth::musicxml {

/// Of one part.
class BarlineReader {
 public:
  void read(const Element& barline, MeasureDraft& draft);

 private:
  sheet::Signs read_signs(const Element& barline, const MeasureDraft& draft);
  void open_ending(const Element& ending, const MeasureDraft& draft);

  /// The one that was opened last.
  sheet::Passes ending_ = 0;
  bool is_in_ending_ = false;
};

}  // namespace beatsynth::musicxml
