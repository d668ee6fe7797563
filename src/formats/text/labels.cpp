#include "formats/text/labels.hpp"

#include <algorithm>
#include <utility>

#include "formats/text/row_reader.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// Unlike a Row's cells, these include the empty ones at the end.
Cells all_cells(std::string_view row, char separator) {
  const bool is_barred = separator == '|';
  if (is_barred && trim(row).starts_with('|')) row = trim(row).substr(1);
  Cells cells;
  append_cells(row, separator, cells);
  if (!is_barred && row.ends_with(separator)) cells.emplace_back();
  return cells;
}

// Where the first comment after the one at `at` starts, or the size of the line.
std::size_t next_comment(std::string_view line, std::size_t at, char separator) {
  const std::size_t from = line[at] == '"' ? std::min(line.find('"', at + 1), line.size() - 1) : at;
  const std::size_t cell_end = std::min(line.find(separator, from), line.size());
  return cell_end + without_comment(line.substr(cell_end)).size();
}

bool is_prose_comment(std::string_view comment) { return comment.size() > 1 && comment[1] == ' '; }

// "# was 0" or "# bars 1" before a comma, unlike the label "take # 2".
bool ends_in_figures(std::string_view comment) {
  return is_prose_comment(comment) && is_digit(comment.back()) &&
         std::ranges::any_of(comment, is_letter);
}

bool starts_direction(std::string_view row) {
  return is_one_of(row.substr(0, row.find_first_of(" \t:=")), "tempo bpm voice instrument pan");
}

bool may_be_value(std::string_view cell) {
  const bool is_word = is_one_of(cell, "r rest nan left right centre center middle");
  return cell.empty() || is_word || (has_digit(cell) && !is_letter(cell.front())) ||
         parse_note_name(cell);
}

template <class Predicate>
bool all_values(const Cells& cells, const std::vector<bool>& are_labels, Predicate fits) {
  for (std::size_t at = 0; at < std::min(cells.size(), are_labels.size()); ++at) {
    if (!are_labels[at] && !fits(cells[at])) return false;
  }
  return true;
}

// Lengthens the start of the line, `row`, over each # that lies in a label. Also returns whether
// one of those may be a comment all the same.
std::pair<std::string_view, bool> extend_over_labels(std::string_view line, std::string_view row,
                                                     const LabelColumns& columns) {
  const char separator = columns.separator;
  bool may_be_comment = false;
  while (row.size() < line.size()) {
    const std::string_view rest = line.substr(row.size());
    const bool is_first = trim(row).empty() && row.find('\t') == std::string_view::npos;
    if (is_first && rest.starts_with('#')) break;
    const std::size_t column = all_cells(line.substr(0, row.size() + 1), separator).size() - 1;
    if (column + 1 >= columns.are_labels.size() || !columns.are_labels[column]) break;
    const bool is_direction = column == 0 && starts_direction(trim(row));
    if ((separator == ',' && ends_in_figures(rest.substr(0, rest.find(',')))) ||
        (is_direction && is_prose_comment(rest)))
      break;
    const bool is_number = rest.size() > 1 && is_digit(rest[1]);
    may_be_comment = may_be_comment || is_first || is_direction || !is_number;
    row = line.substr(0, next_comment(line, row.size(), separator));
  }
  return {row, may_be_comment};
}

}  // namespace

bool LabelColumns::any() const {
  return separator != ' ' && std::ranges::count(are_labels, true) > 0;
}

std::optional<std::string_view> LabelColumns::row_in(std::string_view line) const {
  const std::size_t width = are_labels.size();
  const std::string_view usual = without_comment(line);
  const auto [row, may_be_comment] = extend_over_labels(line, usual, *this);
  if (trim(row).empty()) return std::nullopt;
  const char own_separator = separator == '|' ? '|' : choose_separator(trim(usual));
  if (row.size() == usual.size() && own_separator == separator) return std::nullopt;

  Cells cells = all_cells(row, separator);
  if (cells.size() < width && cells.size() <= all_cells(usual, own_separator).size())
    return std::nullopt;
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  const auto fits = [is_strict = may_be_comment](std::string_view cell) {
    return !has_text(cell, ";") && (!is_strict || may_be_value(cell));
  };
  if (cells.size() < 2 || (may_be_comment && cells.size() > width)) return std::nullopt;
  return all_values(cells, are_labels, fits) ? std::optional(row) : std::nullopt;
}

// A lone quotation mark in a lyric must not swallow the rows below it.
std::size_t LabelColumns::further_lines(std::string_view line, std::string_view ahead) const {
  constexpr std::size_t most_lines = 32;
  std::string row(line);
  for (std::size_t lines = 1; lines <= most_lines && !ahead.empty() && !line.starts_with('#');
       ++lines) {
    const std::string_view next = ahead.substr(0, ahead.find('\n'));
    ahead.remove_prefix(std::min(next.size() + 1, ahead.size()));
    const Cells own = all_cells(next, separator);
    const auto is_filled = [](std::string_view cell) {
      return !cell.empty() && may_be_value(cell);
    };
    if (own.size() == are_labels.size() && all_values(own, are_labels, is_filled) &&
        !(are_labels.front() && has_open_quote(own.front())))
      return 0;
    row.append(" ").append(next);
    if (!has_open_quote(next)) continue;
    return all_cells(row, separator).size() == are_labels.size() ? lines : 0;
  }
  return 0;
}

bool LabelColumns::may_hide_row(std::string_view line) const {
  if (!line.starts_with('#') || is_prose_comment(line) || !are_labels.front()) return false;
  const Cells cells = all_cells(line, separator);
  return cells.size() == are_labels.size() && all_values(cells, are_labels, may_be_value);
}

std::optional<char> separator_of_heading(std::string_view& line, std::size_t cells,
                                         std::string_view below) {
  constexpr std::size_t fewest_columns = 3;
  for (const char separator : {',', ';', '\t', '|'}) {
    std::string_view row = without_comment(line);
    while (!row.empty() && row.size() < line.size()) {
      const std::string_view comment = line.substr(row.size());
      const std::string_view after = trim(comment.substr(1));
      const bool starts_cell = row.ends_with(separator) || trim(row).ends_with(separator);
      if (is_prose_comment(comment) && !starts_cell && !after.starts_with(separator) &&
          !after.starts_with('('))
        break;
      row = line.substr(0, next_comment(line, row.size(), separator));
    }
    const std::size_t own = Row(row, separator).cells.size();
    const std::size_t values = Row(below, separator).cells.size();
    if (values <= cells || values < fewest_columns || values > own) continue;
    line = row;
    return separator;
  }
  return std::nullopt;
}

}  // namespace beatsynth
