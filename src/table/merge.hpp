// Brings a loose list of cosines into the form that a PhasorTable promises.
#pragma once

#include <cstddef>

#include "beatsynth/table.hpp"

namespace beatsynth {

/// Removes the cosines that are not between 0 Hz and half the rate, and returns their number.
std::size_t drop_out_of_range(PhasorTable& table);

/// Sorts by frequency, and adds up equal ones.
void sort_and_merge(PhasorTable& table);

}  // namespace beatsynth
