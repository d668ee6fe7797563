#include "formats/tables/table_rows.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "dsp/phase.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/tables/table_columns.hpp"
#include "formats/text/heading.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view this_is_a_score = "this is a score, not a table";

int decimals_of(std::string_view number) {
  const auto mark = std::find_if_not(number.rbegin(), number.rend(), is_digit);
  if (mark == number.rend()) return 0;
  const bool is_point = *mark == '.' || *mark == ',';
  // An exponent or a fraction hides how much was rounded.
  return is_point ? static_cast<int>(mark - number.rbegin()) : printed_decimals;
}

int significant_digits(std::string_view number) {
  int digits = 0;
  for (const char c : number.substr(0, number.find_first_of("eE")))
    digits += is_digit(c) && (digits > 0 || c != '0') ? 1 : 0;
  return digits;
}

// Whether the row is a score's: a note, a rest, a chord or a direction.
bool is_score_row(const Cells& words) {
  if (words.empty()) return false;
  const bool is_note = parse_note_name(words[0]) || is_one_of(words[0], "rest r") ||
                       words[0].starts_with('[') || words[0].starts_with('(');
  return is_one_of(words[0], "tempo voice instrument pan") ||
         (is_note && words.size() > 1 && is_quantity(words[1]));
}

// A score's half steps from A4 read as frequencies, but mostly too low to hear.
bool looks_like_pitches(const Table& table) {
  std::size_t low = 0;
  for (std::size_t row = 0; row < table.size(); ++row)
    low += table.cycles[row] < lowest_audible_hz ? 1 : 0;
  return table.channels.size() == 1 && table.size() > 1 && 4 * low > 3 * table.size();
}

class TextTable {
 public:
  TextTable(TextReader& text, const Warn& warn) : row_(text), warn_(warn) {}

  TableRows read() {
    while (row_.next()) {
      if (is_digit(row_.text().front()) || !take_text()) take_cosine();
    }
    const std::string& name = row_.source().name();
    if (saw_note_ && rows_.empty()) refuse_score(name);
    const std::int64_t size = rows_.size();
    Table table = std::move(rows_).take();
    if (!header_ && looks_like_pitches(table)) {
      warn_({name + ": the frequencies are too low to hear, and look like a score's pitches",
             {Remedy::read_as_score}});
    }
    if (count_ && *count_ != static_cast<double>(size)) {
      warn_(formatted("{}: the heading says {}, but there {} {}", name, counted(*count_, "cosine"),
                      size == 1 ? "is" : "are", size));
    }
    return {std::move(table), decimals_, 0, digits_};
  }

 private:
  // Returns whether the row is a heading, a count or a title.
  bool take_text() {
    if (header_ && row_.text() == units_) return true;
    const std::string_view pitch = header_ ? header_->frequency.in(row_.cells()) : "";
    if (is_amount(pitch) || parse_note_name(pitch)) return false;
    const Cells words = row_.words();
    if (std::ranges::all_of(words, is_quantity)) return take_title(words);
    if (words.size() == 4 && is_one_of(words[0], "there") && parse_number(words[2])) {
      count_ = count_.value_or(0) + parse_number(words[2]).value_or(0);
      return true;
    }
    if (has_text(row_.text(), "\"frequency_hz\":"))
      row_.fail("this is JSON, which must have no other text before it");
    if (take_heading()) return true;
    if (name_notes(read_headings(row_.row()), row_.separator()) ||
        (is_score_row(words) && (!rows_.empty() || std::exchange(saw_note_, true))))
      row_.fail(this_is_a_score, Remedy::read_as_score);
    return take_title(words);
  }

  bool take_heading() {
    row_.read_as_heading();
    const std::vector<Row> below = row_.preview();
    const auto data = std::ranges::find_if(below, has_digit, &Row::text);
    const std::size_t values = data == below.end() ? SIZE_MAX : values_of(*data).size();
    std::vector<Heading> headings = read_headings(row_.row(), values);
    const std::string units(
        !below.empty() && take_units(below.front(), headings) ? below.front().text : "");
    if (!use_heading(std::move(headings), row_.separator(), values, row_.source().line()))
      return false;
    units_ = units;
    row_.fix_bars(row_.separator() == '|' ? Bars::part_cells : Bars::text);
    return true;
  }

  // numpy writes the heading as a comment. To tell it from prose, it must name a role for each
  // value of the first row, and use no other word if only spaces part them.
  void take_commented_heading() {
    if (row_.comments().empty()) return;
    const Comment& comment = row_.comments().back();
    const Row line(comment.text);
    const std::size_t values = values_of(row_.row()).size();
    std::vector<Heading> headings = read_headings(line, values);
    apply_table_words(headings);
    const auto is_known = [&](const Heading& heading) {
      return heading.is_plain || (line.separator != ' ' && heading.role != Role::unknown);
    };
    if (headings.size() == values && std::ranges::all_of(headings, is_known))
      use_heading(std::move(headings), line.separator, values, comment.line);
  }

  bool use_heading(std::vector<Heading> headings, char separator, std::size_t values,
                   std::int64_t line) {
    const auto columns = choose_table_columns(
        std::move(headings), separator, values,
        [&](const std::string& message) { warn_(row_.source().locate(line, message)); });
    if (!columns) return false;
    header_ = columns;
    const auto& [amplitudes, phases] = std::pair(columns->amplitudes, columns->phases);
    const Field none;
    row_.expect_labels(labels_beside({columns->frequency, amplitudes[0], phases[0],
                                      columns->is_stereo ? amplitudes[1] : none,
                                      columns->is_stereo ? phases[1] : none},
                                     separator, columns->is_usual ? 0 : columns->width),
                       warn_);
    return true;
  }

  bool take_title(const Cells& words) {
    if (!rows_.empty() || header_ || std::ranges::count_if(words, is_quantity) > 1) return false;
    skip_title(row_, warn_);
    return true;
  }

  const Cells& cells() {
    if (!header_ || (header_->is_usual && !row_.cells().front().empty())) return row_.values();
    joined_ = row_.cells();
    if (joined_.size() > header_->width) join_units(joined_);
    return joined_;
  }

  void take_cosine() {
    if (rows_.empty() && !header_) take_commented_heading();
    const Cells& values = cells();
    const bool is_stereo = header_ ? header_->is_stereo : values.size() == stereo_values;
    if (header_) row_.check_width(values.size(), header_->width);
    if (!header_ && !is_stereo && (values.size() < 2 || values.size() > mono_values)) {
      row_.fail(formatted("{} is not a frequency, an amplitude and a phase{}", quote(row_.text()),
                          rows_.is_stereo() ? " for each channel" : ""),
                rows_.empty() ? Remedy::read_as_score : Remedy::none);
    }

    static constexpr TableColumns without_heading;
    const TableColumns& columns = header_ ? *header_ : without_heading;
    const double hz = frequency_hz(columns.frequency, values);
    const auto polar = [&](std::size_t channel) {
      return Polar{amplitude(columns.amplitudes[channel], values),
                   phase_rad(columns.phases[channel], values)};
    };
    const Polar first = polar(0);
    is_stereo ? rows_.add(row_.source(), hz, first, polar(1)) : rows_.add(row_.source(), hz, first);
  }

  double frequency_hz(const Field& field, const Cells& values) {
    const std::string_view cell = field.in(values);
    if (cell.empty()) row_.fail(formatted("{} has no frequency", quote(row_.text())));
    const auto [text, unit] = measure_in(cell, field.unit, Dimension::pitch);
    if (unit == Unit::cents)
      row_.fail(formatted("{} is in cents, from no stated pitch; use Hz", quote(cell)));
    if (const auto key = is_letter(cell.front()) ? parse_note_name(cell) : std::nullopt)
      return key_to_hz(*key);

    const double number = row_.number(text, "a frequency");
    if (unit == Unit::key || unit == Unit::half_steps)
      return key_to_hz(unit == Unit::key ? number : a4_key + number);
    if (header_ && header_->is_angular) return number / two_pi;
    const bool is_kilo = unit == Unit::kilohertz;

    decimals_ = std::max(decimals_, decimals_of(text) - (is_kilo ? 3 : 0));
    if (std::ssize(text) > digits_ + 1 || digits_ < printed_decimals)
      digits_ = std::max(digits_, significant_digits(text));
    if (!is_kilo && number < lowest_audible_hz && row_.may_have_thousands_point(text) &&
        !std::exchange(saw_point_, true))
      warn_(row_.locate(formatted("the point in {} counts as a decimal point", quote(text))));
    return is_kilo ? 1000 * number : number;
  }

  // Unlike a note's gain, a plain amplitude may be negative.
  [[nodiscard]] double amplitude(const Field& field, const Cells& values) const {
    const std::string_view cell = field.in(values);
    if (cell.empty()) row_.fail(formatted("{} has no amplitude", quote(row_.text())));
    const auto [text, unit] = measure_in(cell, field.unit, Dimension::gain);
    return unit == Unit::none || unit == Unit::linear ? row_.number(text, "an amplitude")
                                                      : read_gain(row_, cell, field.unit);
  }

  [[nodiscard]] double phase_rad(const Field& field, const Cells& values) const {
    if (field.in(values).empty()) return 0;
    const auto [text, unit] = measure_in(field.in(values), field.unit, Dimension::phase);
    const double number = row_.number(text, "a phase");
    if (unit == Unit::degrees) return two_pi * (std::fmod(number, 360) / 360);
    return unit == Unit::turns ? two_pi * std::fmod(number, 1) : number;
  }

  RowReader row_;
  const Warn& warn_;
  TableBuilder rows_;
  int decimals_ = 0;
  int digits_ = 0;
  std::optional<TableColumns> header_;
  /// The row of units below the heading, if there is one.
  std::string units_;
  Cells joined_;
  std::optional<double> count_;
  bool saw_point_ = false;
  /// The first row that looks like a score's may be a title; a second one is refused.
  bool saw_note_ = false;
};

}  // namespace

TableRows read_text_rows(TextReader& text, const Warn& warn) {
  return TextTable(text, warn).read();
}

bool starts_json(std::string_view text) {
  if (!text.starts_with('[')) return text.starts_with('{');
  const std::string_view line = text.substr(0, text.find('\n'));
  return line.find('{') < line.size() || !is_score_row(Row(line).cells);
}

void refuse_score(const std::string& name) {
  throw Error(formatted("{}: {}", name, this_is_a_score), {Remedy::read_as_score});
}

}  // namespace beatsynth
