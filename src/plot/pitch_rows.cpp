// Plain notes as a row for each half step, and the axis that names such rows.
#include "plot/table_panels.hpp"

#include <cmath>

#include "music/pitch.hpp"
#include "synth/plain/cluster.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

constexpr double label_height = 12;

}  // namespace

NotesByKey rows_of(std::span<const LoopNote> notes, const SynthesisOptions& options) {
  NotesByKey rows;
  for (LoopNote note : notes) {
    note.key = folded_key(options.timbre, note.key);
    std::vector<LoopNote>& row = rows[static_cast<int>(std::lround(note.key))];

    if (key_to_hz(note.key, options.a4_hz) < options.rate_hz / 2.0) row.push_back(note);
  }
  return rows;
}

Axis pitch_axis(const std::set<int>& keys, double height, const Spelling& spelling) {
  Axis axis{"Pitch", *keys.begin() - 1.5, *keys.rbegin() + 1.5};
  const bool has_room = height / (axis.high - axis.low) >= label_height;
  for (int key = *keys.begin(); key <= *keys.rbegin(); ++key) {
    if (has_room ? keys.contains(key) : key % 12 == 0)
      axis.ticks.push_back({static_cast<double>(key), spelling.name_of(key)});
  }
  return axis;
}

std::vector<double> row_envelope(const std::vector<LoopNote>& row, SynthesisOptions options,
                                 int columns) {
  if (row.empty()) return std::vector<double>(columns + 1);
  options.channels = 1;
  options.timbre = {};
  options.exact_pitch = false;
  options.progress = {};
  try {
    return envelope_of(sum_plain_notes(row, options, 1, ignore_warning), columns);
  } catch (const Error&) {
    return std::vector<double>(columns + 1);  // None of its fundamental's cosines is in range.
  }
}

}  // namespace beatsynth
