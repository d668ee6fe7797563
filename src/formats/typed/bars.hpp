// A typed score's bars. They follow its metres, and its bar lines only check them.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "formats/typed/script.hpp"

namespace beatsynth::typed {

struct PlayedBarLine {
  double position = 0;
  Place place{};
  bool may_cut_bar = false;
  /// The first and the last onset of the row before it.
  double row_start = 0;
  double row_last = 0;
  /// Otherwise it is the end of a voice, and has the place of the last bar line.
  bool is_written = true;
};

/// Positions are in quarter notes here.
class BarGrid {
 public:
  /// There is a metre at 0. A voice's short first bar is a pickup, if more voices have their bar
  /// lines where that puts them than where they would be without it.
  BarGrid(std::map<double, Metre> metres, std::span<const std::span<const PlayedBarLine>> voices);

  /// Warns of the bars of a voice that have another length than their metre.
  void check(std::span<const PlayedBarLine> lines, Doubts& doubts) const;

  [[nodiscard]] std::vector<BarRun> runs() const;
  /// Moves the second eighth of each quarter, and what lies around it. The first gets that share.
  [[nodiscard]] double swung(double position, double share) const;

 private:
  [[nodiscard]] double bars_between(double start, double end) const;
  /// Of the music from `start` up to the line.
  [[nodiscard]] bool fits(double start, const PlayedBarLine& line, bool is_last) const;
  [[nodiscard]] std::string fault_of(double start, const PlayedBarLine& line) const;

  std::map<double, Metre> metres_;
  /// Its seconds are bars.
  TempoMap bars_{0};
  double pickup_ = 0;
};

}  // namespace beatsynth::typed
