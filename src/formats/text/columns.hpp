// Finding a format's columns by the names in a header row.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "formats/text/row_reader.hpp"

namespace beatsynth {

/// What a column's numbers mean, where a heading could say otherwise.
struct UnitRule {
  /// Completes "must be ...".
  std::string_view wanted;
  /// The space-separated lower-case words that a heading must not have.
  std::string_view others;
};

inline constexpr UnitRule linear_unit{"linear", "db dbfs decibel decibels"};

struct Column {
  /// The space-separated lower-case names that may start its heading. The first is for messages.
  std::string_view names;
  bool required = true;
  UnitRule unit{};
  /// A word that must stand before the name, as in "left_amplitude".
  std::string_view prefix{};
};

/// Where the columns stand in a file.
class Header {
 public:
  /// The header that the current row is, if it names every required column. Warns of other ones.
  /// Throws if a heading names a wrong unit.
  static std::optional<Header> match(const RowReader& row, std::span<const Column> columns,
                                     const Warn& warn);

  /// Whether the current row repeats the header, as in files that were joined.
  [[nodiscard]] bool is_repeated(const RowReader& row) const { return row.text() == text_; }
  /// The current row's cells in the order of the columns. Optional ones may be empty.
  const Cells& select(RowReader& row);

 private:
  std::span<const Column> columns_;
  std::string text_;
  std::vector<std::size_t> positions_;
  std::size_t width_ = 0;
  /// The columns stand in their usual order, and there are no others.
  bool is_usual_ = false;
  Cells selected_;
};

/// Warns that the current row, which stands above the data, is taken as a title.
void skip_title(const RowReader& row, const Warn& warn);

}  // namespace beatsynth
