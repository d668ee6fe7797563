// Where a note's values stand in a row and in which units, and how a heading tells that.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "beatsynth/error.hpp"
#include "formats/text/heading.hpp"

namespace beatsynth {

/// Other programs' columns with the headings "instrument" and "pan" count only on request.
struct WantedColumns {
  bool instruments = false;
  bool pans = false;
};

/// The defaults describe a typed score without a heading.
struct Layout {
  /// Without this column, each note follows the one before.
  Field onset{};
  Field pitch{0, Unit::half_steps};
  Field length{1};
  Field end{};
  Field gain{2};
  Field instrument{};
  Field pan{};

  /// The number of headings, and the most cells in a row.
  std::size_t columns = 0;
  std::size_t width = 3;
  /// The columns stand in their usual order and there are no others, so separators may be mixed.
  bool is_usual = true;
  bool has_other_columns = false;
  bool names_gain = false;
  /// Whether rows with a single value, as aubio writes them, are skipped.
  bool has_lone_times = false;
  /// The heading and the row of units, which files that were joined repeat.
  std::string heading{};
  std::string units{};

  [[nodiscard]] bool is_repeated(const RowReader& row) const {
    return row.text() == heading || row.text() == units;
  }
  /// Whether the row is cut at every kind of separator.
  [[nodiscard]] bool is_loose(const RowReader& row) const;
  /// The current row's cells. Throws if there are too many, or if a needed one is empty.
  [[nodiscard]] Cells select(RowReader& row) const;
};

/// The layout, if the current row is a heading of notes. A row of units below it counts too. Warns
/// of columns that are not used, and throws if a needed one is missing.
std::optional<Layout> layout_of_heading(RowReader& row, WantedColumns wanted, const Warn& warn);

/// The layout, if a comment above the current row is a heading that fits it, as numpy writes one.
std::optional<Layout> layout_of_comment(RowReader& row, WantedColumns wanted, const Warn& warn);

[[noreturn]] void refuse_table(const RowReader& row);

/// The headings of a list of notes, with the first rows below them as evidence.
struct Sample {
  std::vector<Heading> headings;
  std::vector<Row> rows;
  /// pandas leaves a blank above its row numbers.
  bool is_indented;
  // Where the headings stand, for messages.
  const TextReader& text;
  std::int64_t line;
  const Warn& warn;
  WantedColumns wanted;

  [[nodiscard]] std::vector<double> numbers_in(const Field& field) const;
  /// Makes the message "file:line: the column "name" `message`".
  [[nodiscard]] std::string about(const Field& field, std::string_view message) const;
  void remark(const Field& field, std::string_view message) const { warn(about(field, message)); }
};

Layout choose_columns(Sample sample);

/// Ranks columns that could hold the same value. The lowest rank wins, and of equals the first.
int rank_of(const Heading& heading);
/// The best-ranked column that has one of these roles and passes `is_fit`.
Field best_of(const Sample& sample, std::initializer_list<Role> roles,
              const std::function<bool(std::size_t)>& is_fit = {});

/// Chooses the columns of onsets, lengths and ends. The pitch must have been chosen.
void choose_times(const Sample& sample, Layout& layout);

/// Settles the units of the chosen columns. Throws if one has a unit that cannot be read.
void settle_units(const Sample& sample, Layout& layout);

}  // namespace beatsynth
