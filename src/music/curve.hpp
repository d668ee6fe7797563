// The median, the highest and the lowest value of a Curve during each of many notes.
#pragma once

#include <span>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth {

// An empty range gives the value at its start. All ranges are answered in one call, whose time does
// not grow with their overlap: under a pedal that is never lifted, all notes overlap.

/// The time-weighted medians. A tie goes to the value nearest to the one at the range's start.
std::vector<double> prevailing_values(const Curve& curve, std::span<const TimeRange> ranges);
double prevailing_value(const Curve& curve, TimeRange range);
std::vector<double> highest_values(const Curve& curve, std::span<const TimeRange> ranges);
std::vector<double> lowest_values(const Curve& curve, std::span<const TimeRange> ranges);

}  // namespace beatsynth
