#include "score/choose_columns.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/format.hpp"
#include "core/pitch.hpp"
#include "score/values.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

// Of several columns for one value, the lowest wins, and of equals the first.
int rank_of(const Heading& heading) {
  switch (heading.unit) {
    case Unit::key:
      return -1;
    case Unit::beats:
    case Unit::sixteenths:
    case Unit::hertz:
    case Unit::kilohertz:
    case Unit::velocity:
      return 1;
    case Unit::counts:
    case Unit::cents:
      return 2;
    default:
      return 0;
  }
}

class ColumnChooser {
 public:
  ColumnChooser(std::vector<Heading> headings, std::span<const Row> sample, const HeadingLine& line)
      : headings_(std::move(headings)), line_(line) {
    for (const Row& row : sample) {
      Cells cells = row.cells;
      if (cells.size() > headings_.size()) join_units(cells);
      const bool is_spaced = row.separator == ' ' || row.separator == '\t';
      is_spaced_ = is_spaced_ && is_spaced;
      rows_.push_back(std::move(cells));
    }
  }

  Layout choose() {
    if (has_row_numbers()) headings_.insert(headings_.begin(), {"", Role::index});
    layout_.pitch = best_pitch();
    layout_.gain = best({Role::gain});
    choose_times();
    settle_pitch_unit();
    settle_time_units();
    settle_gain_unit();
    settle_shape();
    return layout_;
  }

 private:
  [[nodiscard]] Field best(std::initializer_list<Role> roles,
                           const std::function<bool(std::size_t)>& is_fit = {}) const {
    Field field;
    for (std::size_t at = 0; at < headings_.size(); ++at) {
      if (std::ranges::count(roles, headings_[at].role) == 0 || (is_fit && !is_fit(at))) continue;
      if (!field || rank_of(headings_[at]) < rank_of(headings_[field.at]))
        field = {at, headings_[at].unit};
    }
    return field;
  }

  // A "key" may be a tonality and a "note" a remark.
  [[nodiscard]] Field best_pitch() const {
    const Field filled = best({Role::pitch}, [&](std::size_t at) {
      return rows_.empty() || is_pitch(Field{at}.in(rows_.front()));
    });
    return filled ? filled : best({Role::pitch});
  }

  [[nodiscard]] std::vector<double> numbers_in(const Field& field) const {
    std::vector<double> numbers;
    for (const Cells& cells : rows_) {
      if (const auto number = parse_quantity(field.in(cells))) numbers.push_back(*number);
    }
    return numbers;
  }

  [[nodiscard]] std::string name_of(const Field& field) const {
    return quote(headings_[field.at].text);
  }

  // pandas and R print them without a heading. A last column without one would be the gain.
  [[nodiscard]] bool has_row_numbers() const {
    if (rows_.empty() || !is_spaced_) return false;
    const double first = rows_[0][0] == "1" ? 1 : 0;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (rows_[i].size() != headings_.size() + 1 ||
          rows_[i][0] != formatted("{}", first + static_cast<double>(i)))
        return false;
    }
    const Field pitch = best({Role::pitch});
    const bool is_typed_score = pitch.at == 0 && rank_of(headings_[0]) == 0;
    return parse_note_name(rows_[0][pitch.at + 1]) ||
           (!is_typed_score &&
            parse_quantity(rows_[0][pitch.at]).value_or(lowest_piano_key) < lowest_piano_key);
  }

  void choose_times() {
    Field& onset = layout_.onset = best({Role::onset});
    Field& length = layout_.length = best({Role::length, Role::span}, [&](std::size_t at) {
      return headings_[at].role == Role::length || !best({Role::length}) ||
             (at > layout_.pitch.at && !onset);
    });
    const Field end = best({Role::end});
    const Field time = best({Role::time});
    const Field span = best({Role::span});
    if (!onset && time && (length || end)) {
      onset = time;
    } else if (!onset && time) {
      (holds_onsets(time) ? onset : length) = time;
    } else if (!onset && span && span.at < layout_.pitch.at && span.at != length.at) {
      onset = span;
    }

    if (onset && end && (!length || rank_of(headings_[end.at]) < rank_of(headings_[length.at]))) {
      layout_.end = end;
      length = {};
    }
    const std::vector<double> spans = numbers_in(length);
    if (!onset && spans.size() > 2 && spans[0] == 0 && always_rises(spans)) {
      line_.remark(
          formatted("the column {} looks like onsets, but counts as lengths; for onsets, "
                    "give it the heading onset",
                    name_of(length)));
    }
  }

  static bool always_rises(const std::vector<double>& numbers) {
    return std::ranges::adjacent_find(numbers, std::greater_equal{}) == numbers.end();
  }

  // "time" is the only word of time among the headings.
  [[nodiscard]] bool holds_onsets(const Field& time) const {
    const std::vector<double> times = numbers_in(time);
    const bool leads = time.at < layout_.pitch.at;
    const bool are_whole =
        std::ranges::all_of(times, [](double value) { return value == std::floor(value); });
    if (times.empty() || (std::ranges::is_sorted(times) && (leads || times[0] == 0)) ||
        (always_rises(times) && times.size() > 1 && !are_whole))
      return true;
    line_.remark(
        formatted("the column {} may be onsets or lengths, and counts as {}; give it the "
                  "heading onset or length",
                  name_of(time), leads ? "onsets" : "lengths"));
    return leads;
  }

  // Typed scores count half steps from A4, and the lists of other programs have MIDI keys or hertz.
  void settle_pitch_unit() {
    Field& pitch = layout_.pitch;
    if (pitch.unit == Unit::cents)
      line_.fail(formatted("the column {} must be half steps, keys, names or Hz", name_of(pitch)));
    if (pitch.unit != Unit::none) return;
    pitch.unit = layout_.onset ? Unit::key : Unit::half_steps;
    const std::vector<double> numbers = numbers_in(pitch);
    if (!layout_.onset || numbers.empty()) return;

    const auto [lowest, highest] = std::ranges::minmax(numbers);
    if (highest > highest_midi_key) {
      pitch.unit = Unit::hertz;
    } else if (lowest < -1 || highest < lowest_piano_key) {
      pitch.unit = Unit::half_steps;
    } else {
      return;
    }
    line_.remark(
        formatted("the column {} cannot be MIDI keys, and counts as {}; give it the "
                  "heading key, semitones or Hz",
                  name_of(pitch), pitch.unit == Unit::hertz ? "Hz" : "half steps from A4"));
  }

  void settle_time_units() {
    Field& onset = layout_.onset;
    Field& other = layout_.end ? layout_.end : layout_.length;
    if (!onset) {
      if (other.unit != Unit::counts) return;
      line_.remark(
          formatted("the column {} counts as sixteenths, since its unit has no known "
                    "length; use seconds, ms or beats",
                    name_of(other)));
      other.unit = Unit::none;
      return;
    }
    for (const Field& field : {onset, other}) {
      if (field.unit != Unit::counts) continue;
      line_.fail(
          formatted("the column {} must be in seconds, ms or beats, since its unit has no "
                    "known length",
                    name_of(field)));
    }
    if (other.unit == Unit::none) other.unit = onset.unit;
    if (onset.unit == Unit::none && other.unit != Unit::none) {
      onset.unit = other.unit;
      if (other.unit == Unit::seconds) return;
      line_.remark(formatted("the column {} names no unit, and takes that of {}", name_of(onset),
                             name_of(other)));
    }
  }

  void settle_gain_unit() {
    if (layout_.gain.unit != Unit::velocity) return;
    const std::vector<double> numbers = numbers_in(layout_.gain);
    if (!numbers.empty() && std::ranges::max(numbers) <= 1)
      layout_.gain.unit = Unit::velocity_share;
  }

  void settle_shape() {
    std::size_t used = 0;
    for (std::size_t at = 0; at < headings_.size(); ++at) {
      const auto fields = {layout_.onset, layout_.pitch, layout_.length, layout_.end, layout_.gain};
      if (std::ranges::count(fields, at, &Field::at) > 0) {
        ++used;
      } else if (headings_[at].role != Role::index) {
        line_.remark(formatted("the column {} is not used", name_of({at})));
      }
    }
    const std::size_t first = layout_.onset ? 1 : 0;
    layout_.has_other_columns = used < headings_.size();
    layout_.names_gain = static_cast<bool>(layout_.gain);
    layout_.is_usual = !layout_.has_other_columns && (!layout_.onset || layout_.onset.at == 0) &&
                       layout_.pitch.at == first && layout_.length.at == first + 1;
    layout_.width = headings_.back().role == Role::bends ? SIZE_MAX : headings_.size();
    if (layout_.is_usual) {
      layout_.gain.at = first + 2;
      layout_.width = first + 3;
    }
  }

  std::vector<Heading> headings_;
  const HeadingLine& line_;
  std::vector<Cells> rows_;
  bool is_spaced_ = true;
  Layout layout_;
};

}  // namespace

Layout choose_columns(std::vector<Heading> headings, std::span<const Row> sample,
                      const HeadingLine& line) {
  return ColumnChooser(std::move(headings), sample, line).choose();
}

}  // namespace beatsynth
