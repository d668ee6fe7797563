#include "score/choose_columns.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "core/format.hpp"
#include "core/pitch.hpp"
#include "score/pitch_column.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

// Of several columns for one value, the lowest wins, and of equals the first.
int rank_of(const Heading& heading) {
  switch (heading.unit) {
    case Unit::key:
      return heading.is_plain ? -1 : 1;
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

Field best_of(const Sample& sample, std::initializer_list<Role> roles,
              const std::function<bool(std::size_t)>& is_fit = {}) {
  const std::vector<Heading>& headings = sample.headings;
  Field field;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    if (std::ranges::count(roles, headings[at].role) == 0 || (is_fit && !is_fit(at))) continue;
    if (!field || rank_of(headings[at]) < rank_of(headings[field.at]))
      field = {at, headings[at].unit};
  }
  return field;
}

// A "key" may be a tonality and a "note" a remark.
Field best_pitch(const Sample& sample) {
  const Field filled = best_of(sample, {Role::pitch}, [&](std::size_t at) {
    return sample.rows.empty() || is_pitch(Field{at}.in(sample.rows.front().cells));
  });
  return filled ? filled : best_of(sample, {Role::pitch});
}

// pandas and R print them without a heading. A last column without one would be the gain.
bool has_row_numbers(const Sample& sample) {
  const auto is_numbered = [&](const Row& row) {
    return is_blank(row.separator) && row.cells.size() == sample.headings.size() + 1 &&
           !row.is_indented && std::ranges::all_of(row.cells.front(), is_digit);
  };
  if (sample.rows.empty() || !std::ranges::all_of(sample.rows, is_numbered)) return false;
  if (sample.is_indented) return true;

  const std::vector<double> numbers = sample.numbers_in({0});
  const auto skips = [](double first, double second) { return second != first + 1; };
  if (numbers.empty() || numbers[0] > 1 ||
      std::ranges::adjacent_find(numbers, skips) != numbers.end())
    return false;
  const std::size_t pitch = best_of(sample, {Role::pitch}).at;
  const Cells& first = sample.rows.front().cells;
  const bool is_typed_score = pitch == 0 && rank_of(sample.headings[0]) == 0;
  return parse_note_name(first[pitch + 1]) ||
         (!is_typed_score &&
          parse_quantity(first[pitch]).value_or(lowest_piano_key) < lowest_piano_key);
}

bool always_rises(const std::vector<double>& numbers) {
  return std::ranges::adjacent_find(numbers, std::greater_equal{}) == numbers.end();
}

// Lengths come in a few sizes and are not 0; onsets are many.
bool look_like_onsets(const std::vector<double>& times) {
  return std::ranges::count(times, 0) > 0 ||
         2 * std::set(times.begin(), times.end()).size() > times.size();
}

// "time" is the only word of time among the headings.
bool holds_onsets(const Sample& sample, const Field& time, const Field& pitch) {
  const std::vector<double> times = sample.numbers_in(time);
  if (times.empty()) return true;
  const bool are_whole =
      std::ranges::all_of(times, [](double value) { return value == std::floor(value); });
  const bool leads = time.at < pitch.at && look_like_onsets(times);
  if ((std::ranges::is_sorted(times) && (leads || times[0] == 0)) ||
      (always_rises(times) && times.size() > 1 && !are_whole))
    return true;
  sample.remark(time, formatted("may be onsets or lengths, and counts as {}; give it the heading "
                                "onset or length",
                                leads ? "onsets" : "lengths"));
  return leads;
}

// Beside a length, it may also repeat that length, or count the beats within each bar.
bool adds_onsets(const Sample& sample, const Field& time, const Field& pitch) {
  const std::vector<double> times = sample.numbers_in(time);
  const bool is_sorted = std::ranges::is_sorted(times);
  const bool has_bars = std::ranges::any_of(sample.headings, [](const Heading& heading) {
    return is_one_of(heading.text, "bar bars measure measures");
  });
  if (has_bars && !is_sorted && time.unit == Unit::beats) return false;
  return time.at < pitch.at || std::ranges::count(times, 0) > 0 ||
         (is_sorted && look_like_onsets(times)) || times.empty();
}

void choose_times(const Sample& sample, Layout& layout) {
  Field& onset = layout.onset = best_of(sample, {Role::onset});
  const bool names_length = static_cast<bool>(best_of(sample, {Role::length}));
  Field& length = layout.length = best_of(sample, {Role::length, Role::span}, [&](std::size_t at) {
    return sample.headings[at].role == Role::length || !names_length ||
           (at > layout.pitch.at && !onset);
  });
  const Field end = best_of(sample, {Role::end});
  const Field time = best_of(sample, {Role::time});
  const Field span = best_of(sample, {Role::span});
  if (!onset && time && !length && !end) {
    (holds_onsets(sample, time, layout.pitch) ? onset : length) = time;
  } else if (!onset && time && (end || adds_onsets(sample, time, layout.pitch))) {
    onset = time;
  } else if (!onset && span.at < layout.pitch.at && span.at != length.at &&
             span.unit != Unit::counts) {
    onset = span;
  }

  if (onset && end &&
      (!length || rank_of(sample.headings[end.at]) < rank_of(sample.headings[length.at]))) {
    layout.end = end;
    length = {};
  }
  const std::vector<double> lengths = sample.numbers_in(length);
  if (!onset && lengths.size() > 2 && always_rises(lengths) &&
      (lengths[0] == 0 || (length.at == span.at && lengths.size() > 3))) {
    sample.remark(
        length, "looks like onsets, but counts as lengths; for onsets, give it the heading onset");
  }
}

void settle_shape(const Sample& sample, Layout& layout) {
  const std::vector<Heading>& headings = sample.headings;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const auto fields = {layout.onset, layout.pitch, layout.length, layout.end, layout.gain};
    if (std::ranges::count(fields, at, &Field::at) > 0) continue;
    layout.has_other_columns = true;
    if (headings[at].role != Role::index) sample.remark({at}, "is not used");
  }
  const std::size_t first = layout.onset ? 1 : 0;
  layout.names_gain = static_cast<bool>(layout.gain);
  layout.is_usual = !layout.has_other_columns && (!layout.onset || layout.onset.at == 0) &&
                    layout.pitch.at == first && layout.length.at == first + 1;
  layout.width = headings.back().role == Role::bends ? SIZE_MAX : headings.size();
  if (layout.is_usual) {
    layout.gain.at = first + 2;
    layout.width = first + 3;
  }
}

}  // namespace

std::vector<double> Sample::numbers_in(const Field& field) const {
  std::vector<double> numbers;
  for (const Row& row : rows) {
    if (const auto number = parse_quantity(field.in(row.cells))) numbers.push_back(*number);
  }
  return numbers;
}

std::string Sample::about(const Field& field, std::string_view message) const {
  return text.locate(line, formatted("the column {} {}", quote(headings[field.at].text), message));
}

Layout choose_columns(Sample sample) {
  for (Row& row : sample.rows) {
    if (row.cells.size() > sample.headings.size()) join_units(row.cells);
  }
  if (has_row_numbers(sample)) sample.headings.insert(sample.headings.begin(), {"", Role::index});

  Layout layout{.pitch = best_pitch(sample), .gain = best_of(sample, {Role::gain})};
  choose_times(sample, layout);
  settle_units(sample, layout);
  settle_shape(sample, layout);
  return layout;
}

}  // namespace beatsynth
