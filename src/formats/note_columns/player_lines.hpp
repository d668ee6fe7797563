// The lines "instrument cello" and "pan -0.5", and how a wrong one differs from a title.
#pragma once

#include <optional>
#include <string_view>

#include "formats/text/row_reader.hpp"

namespace beatsynth {

/// A line as its first word and the rest, without the marks between them.
struct KeywordLine {
  explicit KeywordLine(const Row& row);

  std::string_view keyword;
  std::string_view value;
  /// Whether a colon, an equals sign or a separator follows the keyword.
  bool has_mark = false;

  [[nodiscard]] bool is_pan() const;
  /// Whether it reads as the title of a piece, as "Pan pipes" and "Instrument of peace" do. Once
  /// voices or players have been named, it is `late` for one.
  [[nodiscard]] bool may_be_title(bool late) const;
};

/// The row, if its first word is "instrument" or "pan".
std::optional<KeywordLine> player_line_of(const Row& row);

/// Whether the row looks like such a line, and not like a note with a label.
inline bool is_player_line(const Row& row) { return row.cells.size() <= 2 && player_line_of(row); }

/// Throws an error with a suggestion if the row would be a direction but for a typo in its first
/// word, as in "instrumnet cello" or "tmepo 90".
void refuse_mistyped_keyword(const RowReader& row);

}  // namespace beatsynth
