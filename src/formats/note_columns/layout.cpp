#include "formats/note_columns/layout.hpp"

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {

bool Layout::is_loose(const RowReader& row) const {
  // Beside semicolons, a space may group the thousands of such a column: "1 250".
  const bool has_thousands = pitch.unit == Unit::hertz || seconds_in(onset.unit).value_or(1) < 1 ||
                             seconds_in(length.unit).value_or(1) < 1;
  if (has_thousands && row.separator() == ';') return false;
  return is_usual && (heading.empty() || !row.cells().front().empty());
}

Cells Layout::select(RowReader& row) const {
  Cells cells = is_loose(row) ? row.values() : row.cells();
  if (cells.size() > width) join_units(cells);
  if (cells.size() > width)
    row.fail(formatted("{} has {} for {}", quote(row.text()), counted(cells.size(), "value"),
                       counted(width, "column")));

  const auto require = [&](const Field& field, std::string_view name) {
    if (field && field.in(cells).empty())
      row.fail(formatted("{} has no {}", quote(row.text()), name));
  };
  require(onset, "onset");
  require(pitch, "pitch");
  require(length, onset ? "duration" : "length");
  require(end, "end");
  return cells;
}

}  // namespace beatsynth
