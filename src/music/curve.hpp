// What a Curve comes to over a note.
#pragma once

#include <span>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth {

// An empty range stands for the moment of its start.
// These answer for many ranges at once, in a time that does not grow with their overlap: a pedal
// that is never lifted puts every bend under every note.

/// The time-weighted medians. Where several values are medians, the nearest to the first wins.
std::vector<double> prevailing_values(const Curve& curve, std::span<const TimeRange> ranges);
double prevailing_value(const Curve& curve, TimeRange range);
std::vector<double> highest_values(const Curve& curve, std::span<const TimeRange> ranges);
std::vector<double> lowest_values(const Curve& curve, std::span<const TimeRange> ranges);

}  // namespace beatsynth
