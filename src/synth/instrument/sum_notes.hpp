// The rows of the table that the instruments bring.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

/// Successive bins, which are successive rows.
struct BinRun {
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  std::int64_t first_row = 0;

  [[nodiscard]] std::int64_t end_row() const { return first_row + end_bin - first_bin; }
};

/// In rising order, above 0 Hz and below half the rate. Leaves out the highest past
/// `kept_rows`, which is above 0, or without that throws past the limit on a table's rows.
std::vector<BinRun> covered_bins(std::span<const PlacedNote> notes, Timing timing,
                                 std::optional<std::int64_t> kept_rows);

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
