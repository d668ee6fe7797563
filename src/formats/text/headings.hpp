// A row of headings, and what kind of file it stands above.
#pragma once

#include <cstdint>
#include <vector>

#include "formats/text/heading.hpp"
#include "formats/text/row_reader.hpp"

namespace beatsynth {

/// One for each column. Where spaces part them, "length (s)" and "start time" are still one, and
/// so is "MIDI note" if there would be more than `columns`.
std::vector<Heading> read_headings(const Row& row, std::size_t columns = SIZE_MAX);

/// Whether they name a pitch and its time, and are no prose such as "Key: G, Time: 3/4".
bool name_notes(const std::vector<Heading>& headings, char separator);

/// Whether they name a frequency and an amplitude, and no time.
bool name_cosines(const std::vector<Heading>& headings);

}  // namespace beatsynth
