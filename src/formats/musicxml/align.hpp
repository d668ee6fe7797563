// Makes the parts of a score agree on their measures.
#pragma once

#include <vector>

#include "formats/musicxml/part.hpp"

namespace beatsynth::musicxml {

/// Each measure lasts as long as in its longest part, has the signs of all parts, and is cut in two
/// where one has a sign inside it.
sheet::Passage align(std::vector<PartReader> parts, sheet::Budget& budget);

}  // namespace beatsynth::musicxml
