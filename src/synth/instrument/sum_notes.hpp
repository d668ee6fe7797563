// The rows of the table that the instruments bring.
#pragma once

#include <span>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

struct NoteSumOptions {
  Timing timing;
  int channels = 1;
  /// About the height to which a note of full gain adds up.
  double scale = 1;
  int threads = 0;
  Progress progress{};
  /// If there are more, the highest are left out. Without it, too many are an error.
  std::optional<std::int64_t> kept_rows{};
};

///  The rows are in rising order, and do not depend on the threads.
Table sum_notes(std::span<const PlacedNote> notes, const NoteSumOptions& options);

}  // namespace beatsynth
