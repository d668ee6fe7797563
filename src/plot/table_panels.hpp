// What several plots show of a table: its envelope and its spectrum.
#pragma once

#include <vector>

#include "beatsynth/table.hpp"
#include "plot/panel.hpp"

namespace beatsynth {

/// The magnitude of the cosines' complex sum at `columns` + 1 times from the start to the end: the
/// largest value around each, so that no peak is lost.
std::vector<double> envelope_of(const PhasorTable& table, int columns);

void draw_spectrum(Svg& svg, Box box, const PhasorTable& table);

/// A band about the middle points, each reaching that far up and down.
void draw_ribbon(Svg& svg, const std::vector<Point>& middle, const std::vector<double>& reach,
                 std::string_view colour = blue);

}  // namespace beatsynth
