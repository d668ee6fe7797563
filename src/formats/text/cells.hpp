// One line as cells, whichever separators and quotes an editor or a spreadsheet has used.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace beatsynth {

using Cells = std::vector<std::string_view>;

std::string_view without_comment(std::string_view line);

/// The first of these that a row has outside quotes and brackets: ';', '\t', ',' or else ' '.
char choose_separator(std::string_view row);

/// Quotes, square brackets and parentheses hold a cell together. The quotes are taken off.
void append_cells(std::string_view text, char separator, Cells& cells);

bool has_comma_between_digits(std::string_view row);

/// What the character | does in a line.
enum class Bars : std::uint8_t { text, part_cells, part_rows };

/// A | separates cells in "C4 | 4" and in "note | length", and rows in "C4 4 | E4 4 |".
Bars role_of_bars(std::string_view row);

/// Removes the text up to and including the first bar line, and returns the text before that line.
std::string_view take_bar(std::string_view& row);

}  // namespace beatsynth
