// Cuts a tune's voices into the parts that its header puts in order.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::abc {

struct PartStart {
  char letter = 0;
  std::size_t measure = 0;
};

struct LabelledVoice {
  sheet::Voice measures;
  std::vector<PartStart> parts;
  std::string name;
};

/// Fills the sheet's passages and order. Music before the first part is played first. A voice
/// without labels or signs of its own takes those of a voice of the same length. Returns the
/// letters in the order that no part has.
std::string arrange_parts(std::vector<LabelledVoice> voices, std::string_view order,
                          sheet::Sheet& sheet);

}  // namespace beatsynth::abc
