#include "formats/text/row_reader.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "formats/text/units.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t kept_comments = 8;
constexpr std::size_t preview_bytes = 8192;

// "1,500" is 1.5 in Berlin and 1500 in Boston.
bool may_group_thousands(std::string_view cell, char mark) {
  const std::size_t at = cell.find(mark);
  return at >= 1 && at <= 3 && cell.size() == at + 4 && cell.front() > '0';
}

// Whether the cell is like "about 500".
bool starts_with_prose(std::string_view cell) {
  const std::size_t blank = cell.find(' ');
  const std::string_view word = cell.substr(0, blank);
  return blank < cell.size() && !has_digit(word) && !is_one_of(word, "r rest nan") &&
         !word.starts_with('[');
}

void split_at(std::string_view row, char separator, Cells& cells) {
  if (separator == '|' && trim(row).starts_with('|')) row = trim(row).substr(1);
  cells.clear();
  append_cells(row, separator, cells);
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

char split_row(std::string_view row, bool is_barred, Cells& cells) {
  const char separator = is_barred ? '|' : choose_separator(trim(row));
  split_at(row, separator, cells);
  return separator;
}

// What Markdown puts around a text, or under a table's heading.
bool is_rule(std::string_view row) {
  if (trim(row).starts_with("```")) return true;
  return row.find('|') != std::string_view::npos &&
         row.find_first_not_of("|-:+ \t") == std::string_view::npos;
}

}  // namespace

Row::Row(std::string_view line)
    : text(trim(line)),
      separator(split_row(line, role_of_bars(line) == Bars::part_cells, cells)),
      is_indented(line.starts_with(' ')) {}

Row::Row(std::string_view line, char mark)
    : text(trim(line)), separator(mark), is_indented(line.starts_with(' ')) {
  split_at(line, mark, cells);
}

RowReader::RowReader(const RowReader& caller, std::span<const SavedLine> lines,
                     std::shared_ptr<const Place::Call> call)
    : text_(caller.text_),
      bar_line_reader_(caller.bar_line_reader_),
      call_(std::move(call)),
      saved_(lines),
      fixed_bars_(caller.fixed_bars_) {}

bool RowReader::next() {
  for (;;) {
    if (const std::string_view sign = std::exchange(bar_sign_, {}); !sign.empty()) {
      point_at(sign);
      bar_line_reader_->take_bar_line(sign, unread_);
    }
    pointed_ = nullptr;
    if (unread_.empty() && !read_line()) return false;
    if (labels_ && has_odd_label_) {
      row_ = Row(std::exchange(unread_, {}), labels_->separator);
      return true;
    }
    const std::string_view row = take_row();
    row_.text = trim(row);
    row_.is_indented = row.starts_with(' ');
    if (text().size() <= 5 && text().starts_with("sep=")) continue;  // Excel's separator hint.
    row_.separator = split_row(row, bars_ == Bars::part_cells, row_.cells);
    // A spreadsheet that took the whole line as one cell has put it in quotes.
    if (cells().size() == 1 && text().starts_with('"'))
      row_.separator = split_row(without_comment(cells().front()), false, row_.cells);
    if (!cells().empty()) return true;
  }
}

std::string_view RowReader::take_row() {
  if (bars_ != Bars::part_rows) return std::exchange(unread_, {});
  const std::string_view line = unread_;
  const std::string_view row = take_bar(unread_);
  if (bar_line_reader_ != nullptr)
    bar_sign_ = line.substr(row.size(), line.size() - row.size() - unread_.size());
  return row;
}

bool RowReader::fetch_line() {
  counted_ = {0, 1};
  if (!call_) return text_.read_line(line_);
  if (saved_.empty()) return false;
  line_ = saved_.front().text;
  saved_number_ = saved_.front().number;
  saved_ = saved_.subspan(1);
  return true;
}

std::optional<SavedLine> RowReader::save_line() {
  SavedLine saved;
  if (!text_.read_line(saved.text)) return std::nullopt;
  saved.number = text_.line();
  return saved;
}

Place RowReader::place() const {
  const std::less<> is_before;
  if (is_before(pointed_, line_.data()) || !is_before(pointed_, line_.data() + line_.size()))
    return {line(), 0, call_};

  // A line may have thousands of bar lines, so the count goes on from the last.
  const auto offset = static_cast<std::size_t>(pointed_ - line_.data());
  if (offset < counted_.first) counted_ = {0, 1};
  for (const char byte : std::string_view(line_).substr(counted_.first, offset - counted_.first)) {
    const bool continues_character = (byte & 0xC0) == 0x80;
    counted_.second += continues_character ? 0 : 1;
  }
  counted_.first = offset;
  return {line(), counted_.second, call_};
}

bool RowReader::read_line() {
  if (!fetch_line()) return false;
  if (labels_ && has_open_quote(line_)) {
    const std::string_view ahead = text_.peek(preview_bytes).substr(0, preview_bytes);
    std::string more;
    for (std::size_t left = labels_->further_lines(line_, ahead); left > 0; --left) {
      text_.read_line(more);
      line_.append(" ").append(more);
    }
  }
  const std::optional<std::string_view> labelled = labels_ ? labels_->row_in(line_) : std::nullopt;
  has_odd_label_ = labelled.has_value();
  unread_ = labelled ? *labelled : without_comment(line_);
  if (unread_.size() < line_.size() && trim(unread_).empty()) note_comment();
  bars_ = fixed_bars_ ? *fixed_bars_ : role_of_bars(unread_);
  const bool is_ruled = is_rule(unread_);
  if (bar_line_reader_ != nullptr && !fixed_bars_ && (is_ruled || bars_ != Bars::part_rows) &&
      unread_.find('|') != std::string_view::npos && bar_line_reader_->has_bar_lines(unread_)) {
    bars_ = Bars::part_rows;
  } else if (is_ruled) {
    unread_ = {};
  }
  return true;
}

void RowReader::note_comment() {
  if (comments_.size() == kept_comments) comments_.erase(comments_.begin());
  const std::size_t start = std::min(line_.find_first_not_of("# ", unread_.size()), line_.size());
  comments_.push_back({line_.substr(start), line()});
  if (!warn_of_hidden_row_ || !labels_ || !labels_->may_hide_row(line_)) return;
  std::exchange(warn_of_hidden_row_, {})(
      locate("a row that starts with # counts as a comment; to keep it, put its first cell in "
             "quotes"));
}

void RowReader::read_as_heading() {
  if (labels_ || bars_ == Bars::part_rows) return;
  std::string_view below = text_.peek(preview_bytes);
  while (!below.empty() && (below.front() == '\n' || below.front() == '#'))
    below.remove_prefix(std::min(below.find('\n'), below.size() - 1) + 1);
  below = below.substr(0, below.find('\n'));
  std::string_view heading = line_;
  if (const auto separator = separator_of_heading(heading, cells().size(), below))
    row_ = Row(heading, *separator);
}

void RowReader::split_again(const LabelColumns& labels) {
  if (!labels.any() || bars_ == Bars::part_rows) return;
  if (const auto row = labels.row_in(line_)) row_ = Row(*row, labels.separator);
}

void RowReader::expect_labels(LabelColumns labels, Warn warn) {
  labels_ = labels.any() ? std::optional(std::move(labels)) : std::nullopt;
  warn_of_hidden_row_ = std::move(warn);
}

std::vector<Row> RowReader::preview() {
  std::string_view ahead = text_.peek(preview_bytes);
  if (ahead.size() >= preview_bytes) ahead = ahead.substr(0, ahead.rfind('\n', preview_bytes) + 1);
  std::vector<Row> rows;
  while (!ahead.empty()) {
    const std::size_t length = std::min(ahead.find('\n'), ahead.size());
    const std::string_view line = ahead.substr(0, length);
    const std::optional<std::string_view> labelled = labels_ ? labels_->row_in(line) : std::nullopt;
    Row row = labels_ && labelled ? Row(*labelled, labels_->separator) : Row(without_comment(line));
    if (!row.cells.empty() && !is_rule(row.text)) rows.push_back(std::move(row));
    ahead.remove_prefix(std::min(length + 1, ahead.size()));
  }
  return rows;
}

const Cells& RowReader::values() {
  const auto first = std::ranges::find_if_not(row_.cells, &std::string_view::empty);
  const bool gaps_matter = separator() != ' ' && separator() != '\t';
  if (gaps_matter) {
    if (margin_ < 0) margin_ = first - row_.cells.begin();
    if (first - row_.cells.begin() > margin_ ||
        std::find(first, row_.cells.end(), "") != row_.cells.end()) {
      fail(formatted("a value is missing in {}", quote(text())));
    }
  }

  values_.clear();
  for (const std::string_view cell : row_.cells) append_cells(cell, ' ', values_);
  join_units(values_);
  if (row_.separator == ',' && std::ssize(values_) > row_.cells.end() - first &&
      has_comma_between_digits(text())) {
    for (const std::string_view cell : row_.cells) {
      if (starts_with_prose(cell)) fail(formatted("{} is not a number", quote(cell)));
    }
    fail(
        formatted("a comma in {} may be a separator or a decimal comma; write decimals with a "
                  "point, or separate the values with semicolons",
                  quote(text())));
  }
  for (std::string_view& value : values_) {
    if (value.size() > 1 && value.ends_with(',')) value.remove_suffix(1);
  }
  return values_;
}

Cells RowReader::words() const {
  Cells words;
  for (const std::string_view cell : row_.cells) append_cells(cell, ' ', words);
  return words;
}

bool RowReader::may_have_thousands_point(std::string_view cell) const {
  return separator() == ';' && may_group_thousands(cell, '.');
}

double RowReader::number(std::string_view cell, std::string_view what) const {
  const auto value = parse_quantity(cell);
  if (!value) fail(formatted("{} is not {}", quote(cell), what));
  if (row_.separator == ',' && may_group_thousands(cell, ',')) {
    fail(formatted("the comma in {} may mark thousands or decimals; leave it out or use a point",
                   quote(cell)));
  }
  return *value;
}

void RowReader::check_width(std::size_t values, std::size_t columns) const {
  if (values <= columns) return;
  fail(formatted("{} has {} for {}", quote(text()), counted(values, "value"),
                 counted(columns, "column")));
}

}  // namespace beatsynth
