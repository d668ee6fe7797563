#include "score/text_score.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "score/cells.hpp"
#include "score/note_list.hpp"
#include "score/tempo_map.hpp"
#include "text/columns.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::array score_columns{
    Column{"pitch pitches note notes halfstep halfsteps half semitone semitones",
           true,
           {"half steps from A4 or note names", "hz midi"}},
    Column{"length lengths duration durations dur len beats time"},
    Column{"gain gains amplitude volume level", false, linear_unit}};

// A sixteenth at 120 beats a minute.
constexpr double default_unit_s = 0.125;
constexpr double default_beat_length = 4;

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
    const Cells words = row_.words();
    if (!words.empty() && (take_tempo(words) || take_voice(words))) return;
    if (rows_ == 0 && take_preamble(words)) return;
    if (header_ && header_->is_repeated(row_)) return;
    take_notes(header_ ? header_->select(row_) : row_.values());
  }

  [[nodiscard]] bool has_notes() const { return rows_ > 0; }

  Score finish() {
    if (count_ && *count_ != static_cast<double>(rows_) &&
        *count_ != static_cast<double>(pitches_)) {
      throw Error(formatted("{} {:.0f} notes, but {} follow", count_place_, *count_, rows_));
    }
    TempoMap tempo(default_unit_s);
    for (const auto& [position, unit_s] : units_s_) tempo.change(position, unit_s);
    for (Note& note : score_.notes) {
      const double end_s = tempo.seconds_at(note.onset_s + note.duration_s);
      note.onset_s = tempo.seconds_at(note.onset_s);
      note.duration_s = end_s - note.onset_s;
    }
    score_.length_s = tempo.seconds_at(score_.length_s);
    return std::move(score_);
  }

 private:
  bool take_preamble(const Cells& words) {
    const auto count = words.size() == 1 ? parse_number(words[0]) : std::nullopt;
    if (count && !count_ && *count >= 0 && *count == std::floor(*count)) {
      count_ = count;
      count_place_ = row_.source().locate("the count says");
      return true;
    }
    if (auto header = Header::match(row_, score_columns, warn_)) {
      header_ = std::move(header);
      return true;
    }
    if (header_ || !is_title(words)) return false;
    skip_title(row_, warn_);
    return true;
  }

  // "tempo 90", or "tempo 90 1" where a beat has the length 1.
  bool take_tempo(Cells words) {
    if (!is_one_of(words[0], "tempo tempo: bpm bpm:")) return false;
    words.erase(words.begin());
    std::erase_if(words, [](std::string_view word) { return is_one_of(word, "= : bpm"); });
    const bool has_digits = std::ranges::any_of(row_.text(), is_digit);
    if (rows_ == 0 && !has_digits) return false;  // "Tempo di minuetto" is a title.
    if (words.empty() || words.size() > 2) {
      row_.fail("a tempo line gives the beats per minute and, if wanted, the length of a beat");
    }
    const double bpm = read_amount(row_, words[0], "a tempo");
    if (words.size() == 2) beat_length_ = read_amount(row_, words[1], "the length of a beat");
    if (bpm * beat_length_ < 1 / limits::max_length)
      row_.fail("a tempo and a beat must be above 0");
    units_s_[position_] = 60 / (bpm * beat_length_);
    return true;
  }

  bool take_voice(const Cells& words) {
    if (!is_one_of(words[0], "voice voice:")) return false;
    position_ = 0;
    timed_ = score_.notes.size();
    return true;
  }

  void take_notes(const Cells& cells) {
    if (cells.size() < 2 || cells.size() > score_columns.size()) {
      row_.fail(formatted("{} is not a pitch, a length and perhaps a gain", quote(row_.text())));
    }
    const std::size_t first = score_.notes.size();
    for (const std::string& pitch : pitches_of(cells[0])) {
      if (!is_rest(pitch)) append_note(row_, {position_, read_key(row_, pitch, a4_key)}, score_);
      ++pitches_;
    }
    advance(read_amount(row_, cells[1], "a length"));
    const bool has_gain = cells.size() > 2 && !cells[2].empty();
    const double gain = has_gain ? read_amount(row_, cells[2], "a gain") : 1;
    for (std::size_t i = first; i < score_.notes.size(); ++i) score_.notes[i].gain = gain;
    ++rows_;
  }

  [[nodiscard]] std::vector<std::string> pitches_of(std::string_view cell) const {
    if (!cell.starts_with('[')) return {std::string(cell)};
    if (!cell.ends_with(']'))
      row_.fail(formatted("the chord in {} lacks its ]", quote(row_.text())));
    std::string inside(cell.substr(1, cell.size() - 2));
    // Where spaces part the pitches, a comma inside one is a decimal comma.
    const bool is_spaced = trim(inside).find_first_of(" \t;") != std::string_view::npos;
    for (std::size_t i = 0; i < inside.size(); ++i) {
      const bool is_decimal =
          is_spaced && i > 0 && is_digit(inside[i - 1]) && is_digit(inside[i + 1]);
      if (is_blank(inside[i]) || inside[i] == ';' || (inside[i] == ',' && !is_decimal))
        inside[i] = ' ';
    }
    std::vector<std::string> pitches;
    for (const std::string_view pitch : split(inside, ' ')) {
      if (!pitch.empty()) pitches.emplace_back(pitch);
    }
    if (pitches.empty()) row_.fail("the chord is empty");
    return pitches;
  }

  // Notes of length 0 start with the next row and last as long.
  void advance(double length) {
    if (length == 0) return;
    for (; timed_ < score_.notes.size(); ++timed_) score_.notes[timed_].duration_s = length;
    position_ += length;
    score_.length_s = std::max(score_.length_s, position_);
  }

  RowReader& row_;
  const Warn& warn_;
  std::optional<Header> header_;
  std::optional<double> count_;
  std::string count_place_;
  std::int64_t rows_ = 0;
  std::int64_t pitches_ = 0;
  double beat_length_ = default_beat_length;
  /// The seconds of a length of 1, from each position on.
  std::map<double, double> units_s_;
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
  while (row.next()) {
    if (auto list = score.has_notes() ? std::nullopt : read_note_list(row, warn))
      return std::move(*list);
    score.take_row();
  }
  return score.finish();
}

}  // namespace beatsynth
