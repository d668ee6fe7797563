// The pitches, chords and rests in the cells of every text format for notes.
#pragma once

#include <cstdint>
#include <string_view>

#include "beatsynth/score.hpp"
#include "text/row_reader.hpp"
#include "text/units.hpp"

namespace beatsynth {

bool is_rest(std::string_view cell);
/// A rest, a name, a number with or without a unit of pitch, or a chord that starts with one.
bool is_pitch(std::string_view cell);

/// Reads a column of pitches, and notices when its numbers seem to be in another unit.
class PitchColumn {
 public:
  explicit PitchColumn(Unit unit = Unit::half_steps) : unit_(unit) {}

  /// Appends a note for each pitch of a chord, and none for a rest. Returns the count of both.
  std::size_t read(const RowReader& row, std::string_view cell, Note note, Score& score);
  /// After the last row.
  void voice_doubts(const TextReader& text, const Warn& warn) const;

 private:
  double read_key(const RowReader& row, std::string_view cell);
  void count(const RowReader& row, double number);

  Unit unit_;
  /// Of the numbers without a unit of their own.
  std::int64_t numbers_ = 0;
  std::int64_t past_piano_ = 0;
  std::int64_t past_midi_ = 0;
  std::int64_t first_line_ = 0;
  double lowest_ = 0;
};

}  // namespace beatsynth
