// The tempo at each place of a page, by its numbers alone or by its words too.
#pragma once

#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

/// Quarter notes a minute, from a place on.
struct Tempo {
  double at = 0;
  double bpm = 0;
  /// What it would be without a passing change, such as a ritardando.
  double steady_bpm = 0;
};

/// A direction whose place counts from the start of the page, with the measure that it lies in.
struct TempoWord {
  Direction direction;
  const Measure* measure = nullptr;
  double measure_start = 0;
};

/// The tempos that the marks set. The first of them holds from before the start.
std::vector<Tempo> marked_tempos(std::vector<Mark> marks);

/// The same with the words, which lose against a number. A gradual change becomes a row of steps.
/// The fermatas and repeats among the words may end one, and so may the page's `end`.
std::vector<Tempo> planned_tempos(const std::vector<Mark>& marks,
                                  const std::vector<TempoWord>& words, double end, Budget& budget);

/// `tempos` must start at 0.
TempoMap tempo_map(const std::vector<Tempo>& tempos);

}  // namespace beatsynth::sheet
