#include "formats/tables/text_rows.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/format.hpp"
#include "formats/tables/table_builder.hpp"
#include "formats/text/columns.hpp"
#include "formats/text/headings.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr Column frequency_column{"frequency frequencies freq hz", true, {"in Hz", "khz"}};

constexpr Column amplitude_column(std::string_view channel) {
  return {"amplitude amplitudes amp", true, linear_unit, channel};
}

constexpr Column phase_column(std::string_view channel) {
  return {"phase phases", false, {"in radians", "deg degs degree degrees ° cycles turns"}, channel};
}

constexpr std::array mono_columns{frequency_column, amplitude_column(""), phase_column("")};
constexpr std::array stereo_columns{frequency_column, amplitude_column("left"),
                                    phase_column("left"), amplitude_column("right"),
                                    phase_column("right")};

constexpr std::string_view this_is_a_score = "this is a score, not a table";

int decimals_of(std::string_view number) {
  const std::size_t point = number.find_first_of(".,");
  if (number.find_first_of("eE/") != std::string_view::npos) return printed_decimals;
  return point == std::string_view::npos ? 0 : static_cast<int>(number.size() - point - 1);
}

// A note, a rest, a chord or a direction.
bool is_score_row(const Cells& words) {
  if (words.empty()) return false;
  const bool is_note = parse_note_name(words[0]) || is_one_of(words[0], "rest r") ||
                       words[0].starts_with('[') || words[0].starts_with('(');
  return is_one_of(words[0], "tempo voice instrument pan") ||
         (is_note && words.size() > 1 && is_quantity(words[1]));
}

// Half steps from A4 pass for frequencies, but nobody could hear those.
bool looks_like_pitches(const Table& table) {
  const auto low =
      std::ranges::count_if(table.cycles, [](double hz) { return hz < lowest_audible_hz; });
  return table.channels.size() == 1 && table.size() > 1 && 4 * low > 3 * std::ssize(table.cycles);
}

class TextTable {
 public:
  TextTable(TextReader& text, const Warn& warn) : row_(text), warn_(warn) {}

  TableRows read() {
    while (row_.next()) {
      if (is_digit(row_.text().front()) || !take_heading()) take_cosine();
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
    return {std::move(table), decimals_};
  }

 private:
  bool take_heading() {
    const Cells words = row_.words();
    if (std::ranges::all_of(words, is_quantity)) return take_title(words);
    if (words.size() == 4 && is_one_of(words[0], "there") && parse_number(words[2])) {
      count_ = count_.value_or(0) + parse_number(words[2]).value_or(0);
      return true;
    }
    if (row_.text().find("\"frequency_hz\":") != std::string_view::npos)
      row_.fail("this is JSON, which must have no other text before it");
    auto found = Header::match(row_, mono_columns, warn_);
    if (!found) found = Header::match(row_, stereo_columns, warn_);
    if (found) {
      header_ = std::move(found);
      row_.fix_bars(row_.separator() == '|' ? Bars::part_cells : Bars::text);
      return true;
    }
    if (name_notes(read_headings(row_.row()), row_.separator()) ||
        (is_score_row(words) && (!rows_.empty() || std::exchange(saw_note_, true))))
      row_.fail(this_is_a_score, Remedy::read_as_score);
    return take_title(words);
  }

  bool take_title(const Cells& words) {
    if (!rows_.empty() || header_ || std::ranges::count_if(words, is_quantity) > 1) return false;
    skip_title(row_, warn_);
    return true;
  }

  void take_cosine() {
    const Cells& cells = header_ ? header_->select(row_) : row_.values();
    const bool is_stereo = cells.size() == stereo_columns.size();
    if (!is_stereo && (cells.size() < 2 || cells.size() > mono_columns.size())) {
      const bool may_be_score = rows_.empty() && !header_;
      row_.fail(formatted("{} is not a frequency, an amplitude and a phase{}", quote(row_.text()),
                          rows_.is_stereo() ? " for each channel" : ""),
                may_be_score ? Remedy::read_as_score : Remedy::none);
    }
    const double hz = row_.number(cells[0], "a frequency");
    if (hz < lowest_audible_hz && row_.may_have_thousands_point(cells[0]) &&
        !std::exchange(saw_point_, true))
      warn_(row_.locate(formatted("the point in {} counts as a decimal point", quote(cells[0]))));
    const auto polar_at = [&](std::size_t at) {
      const bool has_phase = at + 1 < cells.size() && !cells[at + 1].empty();
      return Polar{row_.number(cells[at], "an amplitude"),
                   has_phase ? row_.number(cells[at + 1], "a phase") : 0};
    };
    const Polar first = polar_at(1);
    if (is_stereo) {
      rows_.add(row_.source(), hz, first, polar_at(3));
    } else {
      rows_.add(row_.source(), hz, first);
    }
    decimals_ = std::max(decimals_, decimals_of(cells[0]));
  }

  RowReader row_;
  const Warn& warn_;
  TableBuilder rows_;
  int decimals_ = 0;
  std::optional<Header> header_;
  std::optional<double> count_;
  bool saw_point_ = false;
  /// One row like a score's may be a title.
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
