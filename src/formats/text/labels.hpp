// Columns of free text, such as a track's name or a lyric. Their cells may hold signs that would
// elsewhere start a comment or separate cells.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

namespace beatsynth {

struct LabelColumns {
  char separator = ' ';
  /// For each column of the heading, whether it holds free text.
  std::vector<bool> are_labels{};

  [[nodiscard]] bool any() const;

  /// If a label in the line has a # or another kind of separator, and the line fits the columns
  /// when it is read so: the row without its comment, to be split at `separator`.
  [[nodiscard]] std::optional<std::string_view> row_in(std::string_view line) const;
  /// If the line ends within a label in quotes, as a spreadsheet writes one with line breaks: how
  /// many of the lines `ahead` belong to its row.
  [[nodiscard]] std::size_t further_lines(std::string_view line, std::string_view ahead) const;
  /// Whether the line is a comment that would also be a whole row, with a first label like "#2".
  [[nodiscard]] bool may_hide_row(std::string_view line) const;
};

inline bool has_open_quote(std::string_view text) {
  return text.find('"') != std::string_view::npos && std::ranges::count(text, '"') % 2 != 0;
}

/// A heading may have such signs too, as in "track #,gain". If the row below needs more than
/// `cells` headings, and the line has them that way, returns its separator and removes only a true
/// comment.
std::optional<char> separator_of_heading(std::string_view& line, std::size_t cells,
                                         std::string_view below);

}  // namespace beatsynth
