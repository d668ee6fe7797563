// Turns the instruments' placed notes into a table: finds the bins that they cover, and sums them.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

/// The bins that the notes' clusters cover between 0 Hz and half the rate, in rising order. Only
/// the lowest `kept_rows` stay, which must be above 0; without it, too many are an Error.
Cycles covered_bins(std::span<const PlacedNote> notes, Timing timing,
                    std::optional<std::int64_t> kept_rows);

struct NoteSumOptions {
  Timing timing;
  int channels = 1;
  /// About the height to which a note of full gain adds up.
  double scale = 1;
  int threads = 0;
  Progress progress{};
  /// Only this many of the lowest rows are kept. Without it, too many rows are an error.
  std::optional<std::int64_t> kept_rows{};
  SynthesisCache* cache = nullptr;
};

struct NoteSum {
  /// The rows are in rising order, and do not depend on the threads.
  Table table;
  /// The bins of all notes. If some are muted, the table lacks those that the others do not reach.
  Cycles covered;
};

NoteSum sum_notes(std::span<const PlacedNote> notes, const NoteSumOptions& options);

}  // namespace beatsynth
