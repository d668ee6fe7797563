// A text as rows of cells.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/labels.hpp"
#include "formats/text/place.hpp"
#include "formats/text/text_reader.hpp"

namespace beatsynth {

/// One line as cells, whichever separators and quotes an editor or a spreadsheet has used.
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

/// One line, split into cells. It points into the line, which must outlive it.
struct Row {
  Row() = default;
  explicit Row(std::string_view line);
  /// Splits the line at this separator alone.
  Row(std::string_view line, char mark);

  std::string_view text;
  /// One for each column, without quotes. Empty cells at the end are dropped.
  Cells cells;
  char separator = ' ';
  bool is_indented = false;
};

/// A comment that has a line to itself.
struct Comment {
  std::string text;
  std::int64_t line = 0;
};

/// A line that is kept to be read later.
struct SavedLine {
  std::string text;
  std::int64_t number = 0;
};

/// A format in which bar lines have a meaning.
class BarLineReader {
 public:
  /// Whether the line has bar lines, though its | may seem to part cells or to be text.
  [[nodiscard]] virtual bool has_bar_lines(std::string_view line) const = 0;
  /// Hears of a sign such as ":|" between two rows. It may remove more from the line's `rest`.
  virtual void take_bar_line(std::string_view sign, std::string_view& rest) = 0;

 protected:
  ~BarLineReader() = default;
};

/// Each line is split at the first kind of separator that it has: semicolons, tabs, commas, white
/// space. So a comma beside semicolons or tabs, or in quotes, stays in its cell as a decimal comma.
/// A bar line ends a row. Comments and empty rows are passed over.
class RowReader {
 public:
  explicit RowReader(TextReader& text) : text_(text) {}
  /// Reads lines that `caller` has saved, as it would. They must outlive this reader.
  RowReader(const RowReader& caller, std::span<const SavedLine> lines,
            std::shared_ptr<const Place::Call> call);

  /// Moves to the next row. Returns false after the last.
  bool next();

  /// The row as it was written, without its comment.
  [[nodiscard]] std::string_view text() const { return row_.text; }
  [[nodiscard]] const Cells& cells() const { return row_.cells; }
  [[nodiscard]] char separator() const { return row_.separator; }
  [[nodiscard]] const Row& row() const { return row_; }
  /// The row for a format without a header, where separators may be mixed and tabs may align.
  /// Throws if a value is missing or a comma has two readings.
  const Cells& values();
  /// The row cut at every separator, for a look at a line that may be prose.
  [[nodiscard]] Cells words() const;

  /// What follows the row and its bar line on its line.
  [[nodiscard]] std::string_view rest_of_line() const { return unread_; }
  /// Passes over the next line of the file, and returns it. Returns nothing after the last.
  std::optional<SavedLine> save_line();
  /// At least that much of the file after the row's line, unless it ends before.
  std::string_view peek(std::size_t bytes) { return text_.peek(bytes); }
  /// The reader must last while rows are read, or be replaced by null.
  void tell_of_bar_lines(BarLineReader* reader) {
    bar_line_reader_ = reader;
    bar_sign_ = {};
  }
  /// The last few comments above the row.
  [[nodiscard]] const std::vector<Comment>& comments() const { return comments_; }
  /// The rows in the next few kilobytes, to tell what a column holds. Valid until the next call
  /// of this or of next().
  std::vector<Row> preview();
  /// Fixes what | means in all further lines, once a heading has shown it.
  void fix_bars(Bars bars) { fixed_bars_ = bars; }
  /// Splits the row again if it may be a heading with a # or a separator inside a cell.
  void read_as_heading();
  /// Splits the row again if it fits these columns with a # or a separator inside a label.
  void split_again(const LabelColumns& labels);
  /// Says which columns of the further rows hold free text. `warn` hears of a row that a # hides.
  void expect_labels(LabelColumns labels, Warn warn = {});

  /// Whether the cell is like "1.250" beside semicolons, which a spreadsheet may write for 1250.
  [[nodiscard]] bool may_have_thousands_point(std::string_view cell) const;
  /// A cell's number; otherwise throws "... is not `what`".
  [[nodiscard]] double number(std::string_view cell, std::string_view what) const;
  /// Throws if the row has more values than there are columns.
  void check_width(std::size_t values, std::size_t columns) const;

  [[nodiscard]] const TextReader& source() const { return text_; }
  [[nodiscard]] std::int64_t line() const { return call_ ? saved_number_ : text_.line(); }
  /// Until the next row, errors name the column of this part of the line.
  void point_at(std::string_view part) { pointed_ = part.data(); }
  /// The line, and the column that is pointed at.
  [[nodiscard]] Place place() const;
  /// "name:line: message"
  [[nodiscard]] std::string locate(std::string_view message) const {
    return Place{line(), 0, call_}.locate(text_.name(), message);
  }
  [[noreturn]] void fail(std::string_view message, Remedy remedy = Remedy::none) const {
    throw Error(place().locate(text_.name(), message), {remedy});
  }

 private:
  bool read_line();
  bool fetch_line();
  void note_comment();
  std::string_view take_row();

  TextReader& text_;
  std::string line_;
  std::string_view unread_;
  Bars bars_ = Bars::text;
  BarLineReader* bar_line_reader_ = nullptr;
  /// The bar line that ended the row, which the reader of bar lines has yet to hear of.
  std::string_view bar_sign_;
  /// With a call, the lines come from here and not from the file.
  std::shared_ptr<const Place::Call> call_;
  std::span<const SavedLine> saved_;
  std::int64_t saved_number_ = 0;
  const char* pointed_ = nullptr;
  /// The last offset in the line whose column was counted, and that column.
  mutable std::pair<std::size_t, std::int64_t> counted_{0, 1};
  std::optional<Bars> fixed_bars_;
  /// Without a value, no column holds free text.
  std::optional<LabelColumns> labels_;
  Warn warn_of_hidden_row_;
  /// Whether the line is split at the labels' separator, whichever others it has.
  bool has_odd_label_ = false;
  std::vector<Comment> comments_;
  Row row_;
  Cells values_;
  /// The empty columns to the left of the values, as the first such row has them.
  std::ptrdiff_t margin_ = -1;
};

}  // namespace beatsynth
