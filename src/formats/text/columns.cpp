#include "formats/text/columns.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t absent = std::string_view::npos;
constexpr std::string_view word_ends = " _()[]/:-.";

// "Phase (radians)" and "phase_rad" are both "phase".
std::string_view first_word(std::string_view heading) {
  return heading.substr(0, heading.find_first_of(word_ends));
}

bool is_heading_of(const Column& column, std::string_view heading) {
  if (!column.prefix.empty()) {
    if (!is_one_of(first_word(heading), column.prefix)) return false;
    heading.remove_prefix(std::min(column.prefix.size() + 1, heading.size()));
  }
  return is_one_of(first_word(heading), column.names);
}

// Where spaces separate the columns, a unit in brackets is a cell but no column.
Cells headings_of(const RowReader& row) {
  Cells headings = row.cells();
  std::erase_if(headings, [](std::string_view cell) { return cell.starts_with('('); });
  return headings;
}

// `heading` is one of the row's cells.
void check_unit(const RowReader& row, std::string_view heading, const UnitRule& unit) {
  auto next = std::ranges::find(row.cells(), heading) + 1;
  std::string whole(heading);
  if (next != row.cells().end() && next->starts_with('(')) whole += formatted(" {}", *next);
  std::string words = whole;
  std::ranges::replace_if(
      words, [](char c) { return word_ends.find(c) != absent; }, ' ');
  for (const std::string_view word : split(words, ' ')) {
    if (is_one_of(word, unit.others))
      row.fail(formatted("the column {} must be {}", quote(whole), unit.wanted));
  }
}

}  // namespace

std::optional<Header> Header::match(const RowReader& row, std::span<const Column> columns,
                                    const Warn& warn) {
  const Cells headings = headings_of(row);
  Header header;
  header.is_usual_ = true;
  std::size_t found_count = 0;
  for (const Column& column : columns) {
    const auto found = std::ranges::find_if(
        headings, [&](std::string_view heading) { return is_heading_of(column, heading); });
    if (found == headings.end() && column.required) return std::nullopt;
    const std::size_t position = found == headings.end() ? absent : found - headings.begin();
    if (position != absent) {
      ++found_count;
      header.is_usual_ = header.is_usual_ && position == header.positions_.size();
    }
    header.positions_.push_back(position);
  }

  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (header.positions_[i] != absent)
      check_unit(row, headings[header.positions_[i]], columns[i].unit);
  }
  for (std::size_t at = 0; at < headings.size(); ++at) {
    if (!headings[at].empty() && std::ranges::count(header.positions_, at) == 0) {
      warn(row.source().locate(formatted("the column {} is not used", quote(headings[at]))));
    }
  }
  header.is_usual_ = header.is_usual_ && found_count == headings.size();
  header.columns_ = columns;
  header.text_ = row.text();
  header.width_ = header.is_usual_ ? columns.size() : headings.size();
  return header;
}

const Cells& Header::select(RowReader& row) {
  const bool is_loose = is_usual_ && !row.cells().front().empty();
  const Cells& cells = is_loose ? row.values() : row.cells();
  if (cells.size() > width_) {
    row.fail(formatted("{} has {} for {}", quote(row.text()), counted(cells.size(), "value"),
                       counted(width_, "column")));
  }
  selected_.clear();
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    const std::size_t at = is_usual_ ? i : positions_[i];
    selected_.push_back(at < cells.size() ? cells[at] : std::string_view{});
    if (columns_[i].required && selected_.back().empty()) {
      row.fail(formatted("{} has no {}", quote(row.text()), split(columns_[i].names, ' ').front()));
    }
  }
  return selected_;
}

void skip_title(const RowReader& row, const Warn& warn) {
  warn(row.source().locate(formatted("skipped {} as a title", quote(row.text()))));
}

}  // namespace beatsynth
