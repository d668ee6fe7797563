// The times and gains in the cells of every text format for notes. A cell's own unit comes before
// its column's.
#pragma once

#include <string_view>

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

}  // namespace beatsynth
