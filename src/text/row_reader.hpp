// Rows of cells, whichever separators and quotes an editor or a spreadsheet has used.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "text/text_reader.hpp"

namespace beatsynth {

using Cells = std::vector<std::string_view>;

/// Each line is split at the first kind of separator that it has: semicolons, tabs, commas, white
/// space. So a comma beside semicolons or tabs, or in quotes, stays in its cell as a decimal comma.
/// Square brackets hold a cell together. Comments and empty rows are passed over.
class RowReader {
 public:
  explicit RowReader(TextReader& text) : text_(text) {}

  /// Moves to the next row. Returns false after the last.
  bool next();

  /// The row as it was written, without its comment.
  [[nodiscard]] std::string_view text() const { return row_; }
  /// The cells in their columns, without quotes and without empty ones at the end.
  [[nodiscard]] const Cells& cells() const { return cells_; }
  /// The row for a format without a header, where separators may be mixed and tabs may align.
  /// Throws if a value is missing or a comma has two readings.
  const Cells& values();
  /// The row cut at every separator, for a look at a line that may be prose.
  [[nodiscard]] Cells words() const;

  /// A cell's number; otherwise throws "... is not `what`".
  [[nodiscard]] double number(std::string_view cell, std::string_view what) const;

  [[nodiscard]] const TextReader& source() const { return text_; }
  [[noreturn]] void fail(std::string_view message) const { text_.fail(message); }

 private:
  void split_row(std::string_view row);

  TextReader& text_;
  std::string line_;
  std::string_view row_;
  char separator_ = ' ';
  Cells cells_;
  Cells values_;
  /// The empty columns to the left of the values, as the first such row has them.
  std::ptrdiff_t margin_ = -1;
};

}  // namespace beatsynth
