// What several plots share: a table's envelope and spectrum, ribbons, and rows of notes by pitch.
#pragma once

#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "plot/svg.hpp"
#include "synth/plain/shape.hpp"

namespace beatsynth {

/// One for each pixel of a Box.
inline constexpr int plot_columns = 890;
inline constexpr std::array<std::string_view, 2> channel_colours{blue, "#e08a00"};

/// The magnitude of the cosines' complex sum at `columns` + 1 times from the start to the end: the
/// largest value around each, so that no peak is lost.
std::vector<double> envelope_of(const Table& table, int columns);

/// Draws each cosine as a stem; of a stereo table's right channel, only the stems' tips. What lies
/// below `lowest_hz` is left out, unless nothing would remain.
void draw_spectrum(Svg& svg, Box box, const Table& table, double lowest_hz = 0);

/// Draws a filled strip along the middle points, which reaches that far above and below each.
void draw_ribbon(Svg& svg, const std::vector<Point>& middle, const std::vector<double>& reach,
                 std::string_view colour = blue);

/// Plain notes, as a row for each half step.
using NotesByKey = std::map<int, std::vector<LoopNote>>;

/// Sorts the notes into rows. Those at or above half the rate are left out of their row.
NotesByKey rows_of(const Piece& piece, std::span<const LoopNote> notes,
                   const SynthesisOptions& options);

/// The envelope of a row's fundamentals, at `columns` + 1 times. A note of gain 1 peaks at 1.
std::vector<double> row_envelope(const Piece& piece, const std::vector<LoopNote>& row,
                                 SynthesisOptions options, int columns);

/// Names every key if there is room, and otherwise the Cs.
Axis pitch_axis(const std::set<int>& keys, double height, const Spelling& spelling);

/// The data of a piece's plot: for each player and key, a lane of levels and pitches over time.
struct LaneName {
  /// An index into the legend.
  std::size_t player = 0;
  bool is_drum = false;
  int key = 0;

  bool operator<(const LaneName& other) const {
    return std::tie(player, is_drum, key) < std::tie(other.player, other.is_drum, other.key);
  }
};

struct LanePoint {
  /// From 0 to 1, where 1 is the loudest point of the plot.
  float level = 0;
  float key = 0;
};

struct Lanes {
  /// An entry for each part, or if there are more parts than colours, for each instrument.
  std::vector<std::string> legend;
  /// Each has a point for every column, and tails come round to the start.
  std::map<LaneName, std::vector<LanePoint>> points;
};

/// The options must state the seconds.
Lanes lanes_of(const Piece& piece, const SynthesisOptions& options, int columns,
               const Progress& progress);

}  // namespace beatsynth
