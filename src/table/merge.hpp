// Brings a loose list of cosines into the form that a PhasorTable promises.
#pragma once

#include <cstddef>

#include <string>
#include "beatsynth/table.hpp"

namespace beatsynth {

/// "between 0 and 22050 Hz, half the sample rate"
std::string playable_range(Timing timing);
/// What is said of a table that has no cosine in that range.
std::string nothing_playable(Timing timing);

/// Removes the cosines that are not between 0 Hz and half the rate, and returns their number.
std::size_t drop_out_of_range(PhasorTable& table);

/// Sorts by frequency, and adds up equal ones.
void sort_and_merge(PhasorTable& table);

/// Both of these. Throws if no cosine is left.
PhasorTable finished(PhasorTable table);

}  // namespace beatsynth
