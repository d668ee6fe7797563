#include "score/text_score.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "score/cells.hpp"
#include "text/columns.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::array columns{
    Column{"pitch pitches note notes halfstep halfsteps half semitone semitones"},
    Column{"length lengths duration durations dur len beats time"}};

// A sixteenth at 120 beats a minute.
constexpr double default_unit_s = 0.125;

bool is_pitch(std::string_view word) {
  return is_rest(word) || parse_quantity(word) || parse_note_name(word);
}

// A title is prose. A short row with a pitch or a length in its place is a note, perhaps with a
// typo, so "H4 1" is an error and "Prelude 1" a title.
bool is_title(const Cells& words) {
  const auto is_word = [](std::string_view word) {
    return word.size() > 3 && std::ranges::none_of(word, is_digit) && !is_rest(word);
  };
  if (words.empty() || words[0].starts_with('[')) return false;
  if (is_pitch(words[0])) {
    return words.size() > 2 && !parse_quantity(words[1]) && std::ranges::any_of(words, is_word);
  }
  if (words.size() > 1 && parse_quantity(words[1])) return is_word(words[0]) && words[0].size() > 4;
  return words.size() > 2 || std::ranges::none_of(words[0], is_digit) || words[0].size() > 5;
}

class TextScore {
 public:
  TextScore(RowReader& row, const Warn& warn) : row_(row), warn_(warn) {}

  void take_row() {
    if (rows_ == 0 && take_preamble()) return;
    if (header_ && header_->is_repeated(row_)) return;
    take_notes(header_ ? header_->select(row_) : row_.values());
  }

  Score finish() {
    if (count_ && *count_ != static_cast<double>(rows_)) {
      throw Error(fmt::format("{} {:.0f} notes, but {} follow", count_place_, *count_, rows_));
    }
    for (Note& note : score_.notes) {
      note.onset_s *= default_unit_s;
      note.duration_s *= default_unit_s;
    }
    score_.length_s = position_ * default_unit_s;
    return std::move(score_);
  }

 private:
  bool take_preamble() {
    const Cells words = row_.words();
    const auto count = words.size() == 1 ? parse_number(words[0]) : std::nullopt;
    if (count && !count_ && *count >= 0 && *count == std::floor(*count)) {
      count_ = count;
      count_place_ = row_.source().locate("the count says");
      return true;
    }
    if (auto header = Header::match(row_, columns, warn_)) {
      header_ = std::move(header);
      return true;
    }
    if (header_ || !is_title(words)) return false;
    skip_title(row_, warn_);
    return true;
  }

  void take_notes(const Cells& cells) {
    if (cells.size() < 2 || cells.size() > columns.size()) {
      row_.fail(fmt::format("{} is not a pitch and a length", quote(row_.text())));
    }
    if (!is_rest(cells[0])) add_note(read_key(row_, cells[0], a4_key));
    advance(read_amount(row_, cells[1], "a length"));
    ++rows_;
  }

  void add_note(double key) {
    if (score_.notes.size() >= limits::max_notes) {
      row_.fail(fmt::format("the score is past the limit of {} notes", limits::max_notes));
    }
    score_.notes.push_back({.onset_s = position_, .key = key});
  }

  // Notes of length 0 start with the next row and last as long.
  void advance(double length) {
    if (length == 0) return;
    for (; timed_ < score_.notes.size(); ++timed_) score_.notes[timed_].duration_s = length;
    position_ += length;
  }

  RowReader& row_;
  const Warn& warn_;
  std::optional<Header> header_;
  std::optional<double> count_;
  std::string count_place_;
  std::int64_t rows_ = 0;
  /// Until finish(), times are in the score's own unit.
  Score score_;
  double position_ = 0;
  /// The notes before this one have their duration.
  std::size_t timed_ = 0;
};

}  // namespace

Score read_text_score(InputFile& file, const Warn& warn) {
  TextReader text(file);
  RowReader row(text);
  TextScore score(row, warn);
  while (row.next()) score.take_row();
  return score.finish();
}

}  // namespace beatsynth
