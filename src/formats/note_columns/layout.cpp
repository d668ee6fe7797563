#include "formats/note_columns/layout.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/note_columns/player_lines.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

/// As in "start time (s) |". A longer comment is prose, and not worth parsing.
constexpr std::size_t max_words_per_heading = 4;

// Until the columns are chosen, those whose headings mean nothing count as labels.
LabelColumns guessed_labels(char separator, const std::vector<Heading>& headings) {
  LabelColumns labels{separator};
  for (const Heading& heading : headings)
    labels.are_labels.push_back(heading.role == Role::unknown);
  return labels;
}

// Tells the reader what #, | and the separators mean in the rows below the heading.
void settle_signs(RowReader& row, char separator, const Layout& layout, const Warn& warn) {
  row.expect_labels(labels_beside({layout.onset, layout.pitch, layout.length, layout.end,
                                   layout.gain, layout.pan},
                                  separator, layout.columns),
                    warn);
  if (separator == '|') {
    row.fix_bars(Bars::part_cells);
  } else if (layout.onset || layout.has_other_columns) {
    row.fix_bars(Bars::text);  // As in a column of labels.
  }
}

// Refuses a heading that lacks a needed column. If it were skipped, onsets might play as pitches.
void refuse_incomplete(const RowReader& row, const std::vector<Heading>& headings) {
  if (name_cosines(headings)) refuse_table(row);
  const auto plain = std::ranges::count_if(headings, [](const Heading& heading) {
    return heading.is_plain && heading.role >= Role::onset;
  });
  if (plain < 2 || (row.separator() == ' ' && plain < std::ssize(headings))) return;
  if (!has_role(headings, Role::pitch) && has_role(headings, Role::onset)) {
    row.fail(
        formatted("{} names no column of pitches, such as key, note or Hz", quote(row.text())));
  }
  if (has_role(headings, Role::pitch) && plain == std::ssize(headings))
    row.fail(formatted("{} names no column of lengths or onsets", quote(row.text())));
}

// The rows below a heading that hold notes, rather than units or directions.
std::vector<Row> sample_of(std::vector<Row> rows) {
  std::erase_if(rows, [](const Row& row) {
    const std::string start = lowercase(row.text.substr(0, 5));
    return start == "tempo" || start == "voice" || is_player_line(row) || !has_digit(row.text);
  });
  return rows;
}

// A title such as "Start note" reads as headings, but the notes below it do not follow them.
bool contradicts(const Cells& cells, const std::vector<Heading>& headings) {
  if (cells.size() > headings.size() || !is_pitch(cells.front())) return false;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const Role role = headings[at].role;
    if (role < Role::onset || role == Role::gain) continue;
    if (at >= cells.size() || (role != Role::pitch && parse_note_name(cells[at]))) return true;
  }
  return false;
}

// A comment may be prose about the columns, so every word must count and the first row must fit.
bool fits(const std::vector<Heading>& headings, const Cells& cells) {
  const bool may_be_longer = headings.back().role == Role::bends;
  if (cells.size() < headings.size() || (cells.size() > headings.size() + 1 && !may_be_longer))
    return false;
  std::size_t unknown = 0;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const Heading& heading = headings[at];
    if (heading.role < Role::onset) {
      ++unknown;
      continue;
    }
    const bool holds_value = heading.role == Role::pitch
                                 ? is_pitch(cells[at])
                                 : has_digit(cells[at]) && !parse_note_name(cells[at]);
    if (!heading.is_plain || !holds_value) return false;
  }
  return unknown == 0 || (cells.size() > 2 && 2 * unknown <= headings.size());
}

}  // namespace

bool Layout::is_loose(const RowReader& row) const {
  // Beside semicolons, a space may group the thousands of such a column: "1 250".
  const bool has_thousands = pitch.unit == Unit::hertz || seconds_in(onset.unit).value_or(1) < 1 ||
                             seconds_in(length.unit).value_or(1) < 1;
  if (has_thousands && row.separator() == ';') return false;
  return is_usual && (heading.empty() || !row.cells().front().empty());
}

Cells Layout::select(RowReader& row) const {
  Cells cells = is_loose(row) ? row.values() : row.cells();
  if (cells.size() > width) join_units(cells);
  row.check_width(cells.size(), width);

  const auto require = [&](const Field& field, std::string_view name) {
    if (field && field.in(cells).empty())
      row.fail(formatted("{} has no {}", quote(row.text()), name));
  };
  require(onset, "onset");
  require(pitch, "pitch");
  require(length, onset ? "duration" : "length");
  require(end, "end");
  return cells;
}

void refuse_table(const RowReader& row) {
  row.fail("this is a table of cosines, not a score", Remedy::read_as_table);
}

std::optional<Layout> layout_of_heading(RowReader& row, WantedColumns wanted, const Warn& warn) {
  if (is_pitch(row.cells().front())) return std::nullopt;
  row.read_as_heading();
  std::vector<Heading> headings = read_headings(row.row());
  if (!name_notes(headings, row.separator())) {
    refuse_incomplete(row, headings);
    return std::nullopt;
  }

  row.expect_labels(guessed_labels(row.separator(), headings));
  const std::vector<Row> preview = row.preview();
  std::vector<Row> sample = sample_of(preview);
  if (!sample.empty()) headings = read_headings(row.row(), values_of(sample.front()).size());
  std::string units;
  if (!preview.empty() && take_units(preview.front(), headings)) {
    units = preview.front().text;
    if (!sample.empty() && sample.front().text == units) sample.erase(sample.begin());
  }
  if (!name_notes(headings, row.separator())) {
    row.expect_labels({});
    return std::nullopt;
  }
  if (row.separator() == ' ' && headings.front().role != Role::pitch && !sample.empty() &&
      contradicts(values_of(sample.front()), headings))
    return std::nullopt;
  Layout layout = choose_columns({std::move(headings), std::move(sample), row.row().is_indented,
                                  row.source(), row.source().line(), warn, wanted});
  layout.heading = row.text();
  layout.units = std::move(units);
  settle_signs(row, row.separator(), layout, warn);
  return layout;
}

std::optional<Layout> layout_of_comment(RowReader& row, WantedColumns wanted, const Warn& warn) {
  if (row.comments().empty()) return std::nullopt;
  // The first row's labels may hold signs that only this heading would explain.
  const Row nearest(row.comments().back().text);
  if (const auto headings = read_headings(nearest); name_notes(headings, nearest.separator))
    row.split_again(guessed_labels(nearest.separator, headings));

  const Cells first = values_of(row.row());
  const auto is_heading = [&](const Comment& comment) {
    const Row line(comment.text);
    Cells words;
    append_cells(line.text, ' ', words);
    if (line.cells.size() < 2 || words.size() > max_words_per_heading * row.cells().size())
      return false;
    const std::vector<Heading> headings = read_headings(line, first.size());
    return (name_cosines(headings) || name_notes(headings, line.separator)) &&
           fits(headings, first);
  };
  const std::vector<Comment>& comments = row.comments();
  auto comment = std::find_if(comments.rbegin(), comments.rend(), is_heading);
  if (comment == comments.rend()) return std::nullopt;
  if (comment + 1 != comments.rend() && is_heading(comment[1])) ++comment;  // Above its units.

  const Row line(comment->text);
  std::vector<Heading> headings = read_headings(line, first.size());
  if (name_cosines(headings)) refuse_table(row);
  if (comment != comments.rbegin()) take_units(Row(comment[-1].text), headings);

  std::vector<Row> sample = sample_of(row.preview());
  sample.insert(sample.begin(), row.row());
  Layout layout = choose_columns(
      {std::move(headings), std::move(sample), false, row.source(), comment->line, warn, wanted});
  // Such a comment only reminds the reader of the form that a score has anyway.
  const bool is_reminder = layout.is_usual && !layout.onset && layout.gain.unit == Unit::none &&
                           layout.pitch.unit == Unit::half_steps &&
                           layout.length.unit == Unit::none;
  if (is_reminder) return std::nullopt;
  settle_signs(row, line.separator, layout, warn);
  return layout;
}

}  // namespace beatsynth
