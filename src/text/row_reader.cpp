#include "text/row_reader.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_quote(char c) { return c == '"' || c == '\''; }
bool is_separator(char c) { return is_blank(c) || c == ',' || c == ';'; }

// Where the quotation or bracket that opens at `at` closes; `at` if none opens there.
std::size_t end_of_group(std::string_view text, std::size_t at) {
  const char open = text[at];
  if (open != '[' && !is_quote(open)) return at;
  if (at > 0 && !is_separator(text[at - 1])) return at;
  std::size_t close = text.find(open == '[' ? ']' : open, at + 1);
  while (open == '"' && close != npos && text.substr(close).starts_with("\"\"")) {
    close = text.find('"', close + 2);
  }
  return close == npos ? at : close;
}

// The first position outside quotes and brackets that `matches`, or the size of the text.
template <class Predicate>
std::size_t find_outside_groups(std::string_view text, Predicate matches) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (matches(at)) return at;
    at = end_of_group(text, at);
  }
  return text.size();
}

// What a spreadsheet leaves of a formula that failed is a bad value, not a comment.
bool is_formula_error(std::string_view text) {
  return is_one_of(text.substr(0, text.find_first_of(",; \t")),
                   "#div/0! #n/a #name? #null! #num! #ref! #value!");
}

// A spreadsheet puts a comment that holds a comma in quotes.
std::string_view without_comment(std::string_view line) {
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

std::string_view unquote(std::string_view cell) {
  cell = trim(cell);
  if (cell.starts_with("=\"")) cell.remove_prefix(1);
  if (cell.size() >= 2 && is_quote(cell.front()) && end_of_group(cell, 0) == cell.size() - 1) {
    return trim(cell.substr(1, cell.size() - 2));
  }
  // A spreadsheet marks a cell as text with a leading apostrophe.
  if (cell.starts_with('\'') && cell.find('\'', 1) == npos) cell.remove_prefix(1);
  return cell;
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
    return row[at] == ',' && at > 0 && at + 1 < row.size() && is_digit(row[at - 1]) &&
           is_digit(row[at + 1]);
  };
  return find_outside_groups(row, matches) < row.size();
}

// "1,500" is 1.5 in Berlin and 1500 in Boston.
bool may_group_thousands(std::string_view cell) {
  const std::size_t comma = cell.find(',');
  return comma >= 1 && comma <= 3 && cell.size() == comma + 4 && cell.front() > '0';
}

}  // namespace

bool RowReader::next() {
  while (text_.read_line(line_)) {
    if (line_.empty()) continue;
    const std::string_view row = without_comment(line_);
    row_ = trim(row);
    if (row_.size() <= 5 && row_.starts_with("sep=")) continue;  // Excel's separator hint.
    split_row(row);
    // A spreadsheet that took the whole line as one cell has put it in quotes.
    if (cells_.size() == 1 && row_.starts_with('"')) split_row(without_comment(cells_.front()));
    if (!cells_.empty()) return true;
  }
  return false;
}

void RowReader::split_row(std::string_view row) {
  separator_ = choose_separator(trim(row));
  cells_.clear();
  append_cells(row, separator_, cells_);
  while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
}

const Cells& RowReader::values() {
  const auto first = std::ranges::find_if_not(cells_, &std::string_view::empty);
  const bool gaps_matter = separator_ == ',' || separator_ == ';';
  if (gaps_matter) {
    if (margin_ < 0) margin_ = first - cells_.begin();
    if (first - cells_.begin() > margin_ || std::find(first, cells_.end(), "") != cells_.end()) {
      fail(formatted("a value is missing in {}", quote(row_)));
    }
  }

  values_.clear();
  for (const std::string_view cell : cells_) append_cells(cell, ' ', values_);
  if (separator_ == ',' && std::ssize(values_) > cells_.end() - first &&
      has_comma_between_digits(row_)) {
    fail(
        formatted("a comma in {} may be a separator or a decimal comma; write decimals with a "
                  "point, or separate the values with semicolons",
                  quote(row_)));
  }
  for (std::string_view& value : values_) {
    if (value.size() > 1 && value.ends_with(',')) value.remove_suffix(1);
  }
  return values_;
}

Cells RowReader::words() const {
  Cells words;
  for (const std::string_view cell : cells_) append_cells(cell, ' ', words);
  return words;
}

double RowReader::number(std::string_view cell, std::string_view what) const {
  const auto value = parse_quantity(cell);
  if (!value) fail(formatted("{} is not {}", quote(cell), what));
  if (separator_ == ',' && may_group_thousands(cell)) {
    fail(formatted("the comma in {} may mark thousands or decimals; leave it out or use a point",
                   quote(cell)));
  }
  return *value;
}

}  // namespace beatsynth
