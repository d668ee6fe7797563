// What several plots show of a table: its envelope and its spectrum.
#pragma once

#include <vector>

#include "beatsynth/cosines.hpp"
#include "plot/panel.hpp"

namespace beatsynth {

/// One for each pixel of a Box.
inline constexpr int plot_columns = 890;
inline constexpr std::array<std::string_view, 2> channel_colours{blue, "#e08a00"};

/// The magnitude of the cosines' complex sum at `columns` + 1 times from the start to the end: the
/// largest value around each, so that no peak is lost.
std::vector<double> envelope_of(const Table& table, int columns);

/// Of a stereo table, the left channel as stems and the right as the tips of stems. What lies
/// below `lowest_hz` is left out, unless that is all.
void draw_spectrum(Svg& svg, Box box, const Table& table, double lowest_hz = 0);

/// A band about the middle points, each reaching that far up and down.
void draw_ribbon(Svg& svg, const std::vector<Point>& middle, const std::vector<double>& reach,
                 std::string_view colour = blue);

}  // namespace beatsynth
