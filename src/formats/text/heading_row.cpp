// A whole row of headings, and what kind of file it stands above.
#include "formats/text/heading.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

bool continues(std::string_view heading, std::string_view cell) {
  return cell.starts_with('(') || cell.starts_with('[') || is_one_of(cell, "in") ||
         heading.ends_with(" in") ||
         (is_one_of(cell, "time") && is_one_of(heading, "onset start offset end"));
}

bool takes_side(const Heading& heading, std::string_view word) {
  return (heading.role == Role::gain || heading.role == Role::phase) &&
         heading.side == Side::none && is_one_of(word, "left right l r");
}

// "MIDI note", "note name", "length ms" and "left phase" may also be two columns each.
bool may_continue(const std::string& heading, const std::string& cell) {
  if (takes_side(read_heading(heading), cell) || takes_side(read_heading(cell), heading))
    return true;
  const Dimension dimension = dimension_of(read_heading(heading).role);
  if (dimension == Dimension::none) return false;
  if (dimension_of(unit_of(cell)) == dimension) return true;
  return dimension == Dimension::pitch && is_one_of(cell, "note key pitch name number");
}

bool is_temporal(const Heading& heading) {
  return dimension_of(heading.role) == Dimension::time && heading.role != Role::end;
}

}  // namespace

bool has_role(const std::vector<Heading>& headings, Role role) {
  return std::ranges::count(headings, role, &Heading::role) > 0;
}

std::vector<Heading> read_headings(const Row& row, std::size_t columns) {
  std::vector<std::string> texts;
  for (const std::string_view cell : row.cells) {
    if (row.separator == ' ' && !texts.empty() && continues(texts.back(), cell)) {
      texts.back().append(" ").append(cell);
    } else if (row.separator != ' ' || !is_one_of(cell, "% //")) {  // Other programs' comments.
      texts.emplace_back(cell);
    }
  }
  for (std::size_t at = 1; row.separator == ' ' && at < texts.size() && texts.size() > columns;
       ++at) {
    if (!may_continue(texts[at - 1], texts[at])) continue;
    texts[at - 1] += " " + texts[at];
    texts.erase(texts.begin() + static_cast<std::ptrdiff_t>(at--));
  }

  std::vector<Heading> headings;
  headings.reserve(texts.size());
  for (std::string& text : texts) headings.push_back(read_heading(std::move(text)));

  // Without an onset, "note offset" is no end, but a pitch.
  if (!has_role(headings, Role::pitch)) {
    for (Heading& heading : headings) {
      if (heading.role == Role::end && lowercase(heading.text).starts_with("note") &&
          lowercase(heading.text).ends_with("offset"))
        heading.role = Role::pitch;
    }
  }
  return headings;
}

bool name_notes(const std::vector<Heading>& headings, char separator) {
  if (!has_role(headings, Role::pitch)) return false;
  if (std::ranges::none_of(headings, is_temporal)) return false;
  return std::ranges::none_of(headings, [&](const Heading& heading) {
    const std::size_t colon = heading.text.find_first_of(":=");
    const bool is_label = colon != std::string::npos && !heading.is_plain &&
                          is_one_of(trim(heading.text.substr(0, colon)), "key time");
    const bool is_prose = separator == ' ' && (is_one_of(heading.text, "of the a on and to for") ||
                                               parse_quantity(heading.text));
    return is_label || is_prose;
  });
}

bool name_cosines(const std::vector<Heading>& headings) {
  return std::ranges::count(headings, Unit::hertz, &Heading::unit) > 0 &&
         (has_role(headings, Role::gain) ||
          std::ranges::count(headings, Side::left, &Heading::side) > 0) &&
         std::ranges::none_of(headings, is_temporal);
}

Cells values_of(const Row& row) {
  Cells cells = row.cells;
  join_units(cells);
  return cells;
}

bool take_units(const Row& row, std::vector<Heading>& named) {
  std::vector<Heading> headings = named;
  const auto is_value = [](std::string_view cell) {
    return parse_note_name(cell) || parse_quantity(split_unit(cell).number);
  };
  if (row.cells.size() > headings.size() || std::ranges::any_of(row.cells, is_value)) return false;

  // A row of dashes says that they have none.
  bool has_unit = row.text.find_first_not_of("-,;| \t") == std::string_view::npos;
  // Where spaces part them, a column without a unit has no cell either.
  const bool has_gaps = row.separator == ' ' && row.cells.size() < headings.size();
  std::size_t next = 0;
  for (Heading& heading : headings) {
    const Unit unit = unit_in(Field{next}.in(row.cells), heading.role);
    if (unit != Unit::none || !has_gaps) ++next;
    if (unit == Unit::none) continue;
    heading.unit = unit;
    has_unit = true;
  }
  if (!has_unit || next < row.cells.size()) return false;
  named = std::move(headings);
  return true;
}

void skip_title(const RowReader& row, const Warn& warn) {
  warn(row.locate(formatted("skipped {} as a title", quote(row.text()))));
}

LabelColumns labels_beside(std::initializer_list<Field> values, char separator,
                           std::size_t columns) {
  LabelColumns labels{separator, std::vector<bool>(columns, true)};
  for (const Field& field : values) {
    if (field.at < columns) labels.are_labels[field.at] = false;
  }
  return labels;
}

}  // namespace beatsynth
