// The pitches, times and gains in the cells of every text format for notes. A cell's own unit comes
// before its column's.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/piece.hpp"
#include "formats/text/row_reader.hpp"
#include "formats/text/units.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {

/// Splits a cell into number and unit. A unit of another dimension stays on, and spoils the number.
inline Measure measure_in(std::string_view cell, Unit column_unit, Dimension dimension) {
  if (!cell.empty() && is_digit(cell.back())) return {cell, column_unit};
  const Measure measure = split_unit(cell);
  return dimension_of(measure.unit) == dimension ? measure : Measure{cell, column_unit};
}

/// Throws for "1.250" beside semicolons, if that is less than is usual in its unit.
void refuse_thousands_point(const RowReader& row, std::string_view cell, double usual_least);

/// A number from 0 to limits::max_length; otherwise throws "... is not `what`".
double read_amount(const RowReader& row, std::string_view cell, std::string_view what);

struct Time {
  double amount = 0;
  Unit unit = Unit::none;
};

/// Reads a number with its unit, or a clock time such as "1:02.5".
Time read_time(const RowReader& row, std::string_view cell, Unit unit, std::string_view what);

/// Reads a linear gain from any unit of gain. An empty cell gives 1.
double read_gain(const RowReader& row, std::string_view cell, Unit unit);

/// The pitches, chords and rests in the cells of every text format for notes.
inline constexpr std::string_view how_to_write_drums =
    R"(drums need the line "instrument drums" above them)";

bool is_rest(std::string_view cell);
/// Whether the cell is a rest, a note name, a number of a pitch, or a chord that starts with one.
bool is_pitch(std::string_view cell);

/// Reads a column of pitches, and notices when its numbers seem to be in another unit.
class PitchColumn {
 public:
  explicit PitchColumn(Unit unit = Unit::half_steps) : unit_(unit) {}
  void use(Unit unit) { unit_ = unit; }

  /// Appends a note for each pitch of a chord, and none for a rest. Returns the count of both.
  /// Drums have names of their own, and their bare numbers are keys.
  std::size_t read(const RowReader& row, std::string_view cell, Note note, bool are_drums,
                   std::vector<Note>& notes);
  /// Warns if the numbers look like keys or frequencies. Call it after the last row.
  void warn_of_unit(const TextReader& text, const Warn& warn) const;
  [[nodiscard]] const Spelling& spelling() const { return spelling_; }

 private:
  double read_key(const RowReader& row, std::string_view cell);
  double read_drum(const RowReader& row, std::string_view cell);
  std::optional<int> drum_named(std::string_view name);
  void join_drum_names(std::vector<std::string>& words);
  void count(const RowReader& row, double number);

  Unit unit_;
  Spelling spelling_;
  /// A cache, since looking a name up takes far longer than reading a row.
  std::map<std::string, std::optional<int>, std::less<>> drums_;
  /// Statistics of the numbers without a unit of their own, for warn_of_unit().
  std::int64_t numbers_ = 0;
  std::int64_t past_piano_ = 0;
  std::int64_t past_midi_ = 0;
  std::int64_t first_line_ = 0;
  double lowest_ = 0;
};

}  // namespace beatsynth
