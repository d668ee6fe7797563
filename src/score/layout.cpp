#include "score/layout.hpp"

#include "core/format.hpp"
#include "text/words.hpp"

namespace beatsynth {

Cells Layout::select(RowReader& row) const {
  Cells cells = is_usual && !row.cells().front().empty() ? row.values() : row.cells();
  if (cells.size() > width) join_units(cells);
  if (cells.size() > width)
    row.fail(formatted("{} has {} values for {} columns", quote(row.text()), cells.size(), width));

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
