// One line as cells, whichever separators and quotes an editor or a spreadsheet has used.
#include "formats/text/row_reader.hpp"

#include <algorithm>

#include "formats/text/units.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_quote(char c) { return c == '"' || c == '\''; }
bool opens_group(char c) { return c == '[' || c == '(' || is_quote(c); }
bool is_separator(char c) { return is_blank(c) || c == ',' || c == ';' || c == '|'; }

// Where the quotation or bracket that opens at `at` closes; `at` if it does not, or opens within a
// word.
std::size_t end_of_group(std::string_view text, std::size_t at) {
  const char open = text[at];
  if (at > 0 && !is_separator(text[at - 1])) return at;
  const char bracket = open == '[' ? ']' : ')';
  std::size_t close = text.find(is_quote(open) ? open : bracket, at + 1);
  while (open == '"' && close != npos && text.substr(close).starts_with("\"\""))
    close = text.find('"', close + 2);
  return close == npos ? at : close;
}

// The first position outside quotes and brackets that `matches`, or the size of the text.
template <class Predicate>
std::size_t find_outside_groups(std::string_view text, Predicate matches) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (matches(at)) return at;
    if (opens_group(text[at])) at = end_of_group(text, at);
  }
  return text.size();
}

// What a spreadsheet leaves of a formula that failed is a bad value, not a comment.
bool is_formula_error(std::string_view text) {
  return is_one_of(text.substr(0, text.find_first_of(",; \t")),
                   "#div/0! #n/a #name? #null! #num! #ref! #value!");
}

std::string_view unquote(std::string_view cell) {
  cell = trim(cell);
  if (cell.empty() || is_digit(cell.front())) return cell;
  if (cell.starts_with("=\"")) cell.remove_prefix(1);
  if (cell.size() >= 2 && is_quote(cell.front()) && end_of_group(cell, 0) == cell.size() - 1)
    return trim(cell.substr(1, cell.size() - 2));
  // A spreadsheet marks a cell as text with a leading apostrophe.
  if (cell.starts_with('\'') && cell.find('\'', 1) == npos) cell.remove_prefix(1);
  return cell;
}

std::size_t count_values(std::string_view text, char separator) {
  Cells values;
  append_cells(text, separator, values);
  join_units(values);
  return values.size();
}

}  // namespace

// A spreadsheet puts a comment that holds a comma in quotes.
std::string_view without_comment(std::string_view line) {
  if (line.find('#') == npos) return line;
  const auto starts_comment = [&](std::size_t at) {
    if (at > 0 && !is_blank(line[at - 1])) return false;
    return (line[at] == '#' && !is_formula_error(line.substr(at))) ||
           line.substr(at).starts_with("\"#");
  };
  return line.substr(0, find_outside_groups(line, starts_comment));
}

char choose_separator(std::string_view row) {
  const auto has = [&](char c) {
    return row.find(c) != npos &&
           find_outside_groups(row, [&](std::size_t at) { return row[at] == c; }) < row.size();
  };
  if (has(';')) return ';';
  if (has('\t') && row.find(",\t") == npos && row.find("\t,") == npos) return '\t';
  return has(',') ? ',' : ' ';
}

void append_cells(std::string_view text, char separator, Cells& cells) {
  while (!text.empty()) {
    const std::size_t end = find_outside_groups(text, [&](std::size_t at) {
      return separator == ' ' ? is_blank(text[at]) : text[at] == separator;
    });
    if (separator != ' ' || end > 0) cells.push_back(unquote(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
}

bool has_comma_between_digits(std::string_view row) {
  const auto matches = [&](std::size_t at) {
    if (row[at] != ',' || at == 0 || at + 1 == row.size()) return false;
    if (!is_digit(row[at - 1]) || !is_digit(row[at + 1])) return false;
    const std::size_t start = row.find_last_of(", \t", at - 1) + 1;
    return !parse_note_name(row.substr(start, at - start));
  };
  return find_outside_groups(row, matches) < row.size();
}

Bars role_of_bars(std::string_view row) {
  if (row.find('|') == npos) return Bars::text;
  std::size_t pieces = 0;
  bool are_values = true;
  bool are_notes = true;
  for (std::string_view rest = row; !rest.empty();) {
    const std::string_view piece = trim(take_bar(rest));
    if (piece.find_first_not_of("-:,;\t ") == npos) continue;  // Or a table's rule.
    ++pieces;
    are_values = are_values && count_values(piece, ' ') == 1;
    are_notes = are_notes && has_digit(piece) && count_values(piece, choose_separator(piece)) > 1;
  }
  if (are_notes || pieces == 1) return Bars::part_rows;
  return are_values || !has_digit(row) ? Bars::part_cells : Bars::text;
}

std::string_view take_bar(std::string_view& row) {
  const std::size_t end = find_outside_groups(row, [&](std::size_t at) { return row[at] == '|'; });
  std::string_view piece = row.substr(0, end);
  if (end < row.size() && piece.ends_with(':')) piece.remove_suffix(1);
  row.remove_prefix(std::min(row.find_first_not_of("|:]", end), row.size()));
  return piece;
}

}  // namespace beatsynth
