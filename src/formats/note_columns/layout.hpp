// Where a note's values stand in a row and in which units, and how a heading tells that.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "beatsynth/error.hpp"
#include "formats/text/heading.hpp"

namespace beatsynth {

/// Other programs' columns with the headings "instrument" and "pan" count only on request.
struct WantedColumns {
  bool instruments = false;
  bool pans = false;
};

/// The defaults describe a typed score without a heading.
struct Layout {
  /// Without this column, each note follows the one before.
  Field onset{};
  Field pitch{0, Unit::half_steps};
  Field length{1};
  Field end{};
  Field gain{2};
  Field instrument{};
  Field pan{};

  /// The most cells in a row.
  std::size_t width = 3;
  /// The columns stand in their usual order and there are no others, so separators may be mixed.
  bool is_usual = true;
  bool has_other_columns = false;
  bool names_gain = false;
  /// Whether rows with a single value, as aubio writes them, are skipped.
  bool has_lone_times = false;
  /// The heading and the row of units, which files that were joined repeat.
  std::string heading{};
  std::string units{};

  [[nodiscard]] bool is_repeated(const RowReader& row) const {
    return row.text() == heading || row.text() == units;
  }
  /// Whether the row is cut at every kind of separator.
  [[nodiscard]] bool is_loose(const RowReader& row) const;
  /// The current row's cells. Throws if there are too many, or if a needed one is empty.
  [[nodiscard]] Cells select(RowReader& row) const;
};

/// The layout, if the current row is a heading of notes. A row of units below it counts too. Warns
/// of columns that are not used, and throws if a needed one is missing.
std::optional<Layout> layout_of_heading(RowReader& row, WantedColumns wanted, const Warn& warn);

/// The layout, if a comment above the current row is a heading that fits it, as numpy writes one.
std::optional<Layout> layout_of_comment(RowReader& row, WantedColumns wanted, const Warn& warn);

[[noreturn]] void refuse_table(const RowReader& row);

}  // namespace beatsynth
