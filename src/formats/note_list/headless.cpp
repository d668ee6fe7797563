// Lists of timed notes that come without a heading, and so look like a typed score.
#include "formats/note_list/note_list.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

using Numbers = std::vector<double>;

// The numbers in the current row and the next few, or nothing if any cell is not a number.
std::vector<Numbers> first_numbers(RowReader& reader) {
  const auto numbers_of = [](const Row& row) {
    Numbers numbers;
    for (const std::string_view cell : row.cells) {
      const auto number = parse_quantity(cell);
      if (!number) return Numbers{};
      numbers.push_back(*number);
    }
    return numbers;
  };
  std::vector<Numbers> rows{numbers_of(reader.row())};
  if (rows.back().empty()) return {};
  for (const Row& row : reader.preview()) {
    rows.push_back(numbers_of(row));
    if (rows.back().empty()) return {};
  }
  return rows;
}

bool is_whole(double number) { return number == std::floor(number); }

// Long lengths in a fine unit are multiples of something; keys are not.
bool has_odd_lengths(const std::vector<Numbers>& rows) {
  std::int64_t divisor = 0;
  for (const Numbers& numbers : rows)
    divisor = std::gcd(divisor, std::llround(std::min(numbers[1], limits::max_length)));
  return rows.size() > 2 && divisor <= 2;
}

}  // namespace

std::optional<Layout> layout_of_aubio(RowReader& row, const Warn& warn) {
  if (row.text().find('.') == std::string_view::npos) return std::nullopt;
  const std::vector<Numbers> rows = first_numbers(row);
  double now_s = 0;
  double highest = 0;
  for (const Numbers& numbers : rows) {
    if (numbers.size() == 1) continue;
    if (numbers.size() != 3 || !is_whole(numbers[0]) || numbers[0] < 0) return std::nullopt;
    if (numbers[1] < now_s || numbers[2] < numbers[1]) return std::nullopt;
    highest = std::max(highest, numbers[0]);
    now_s = numbers[2];
  }
  const bool moves_on = rows.size() > 1 && rows.back() != rows.front() && now_s > rows[0].back();
  if (!moves_on || highest < lowest_piano_key || highest > highest_midi_key) return std::nullopt;

  warn(row.locate("there is no heading, and the rows count as aubio's MIDI key, onset and offset"));
  Layout layout{.onset = {1, Unit::seconds},
                .pitch = {0, Unit::key},
                .length = {},
                .end = {2, Unit::seconds},
                .gain = {}};
  layout.has_lone_times = true;
  return layout;
}

void doubt_onsets(RowReader& row, const Warn& warn) {
  const std::vector<Numbers> rows = first_numbers(row);
  const auto all = [&](auto holds) { return std::ranges::all_of(rows, holds); };
  const auto first = [](const Numbers& numbers) { return numbers[0]; };
  if (rows.empty() ||
      !all([&](const Numbers& numbers) { return numbers.size() == rows[0].size(); }))
    return;
  if (rows[0].size() < 2 || rows[0][0] < 0 || !std::ranges::is_sorted(rows, {}, first)) return;

  const auto holds_pitches = [&](std::size_t at) {
    return at < rows[0].size() &&
           all([&](const Numbers& numbers) { return numbers[at] >= lowest_piano_key; });
  };
  const auto pitch_heading = [&](std::size_t at) {
    const auto is_key = [&](const Numbers& numbers) { return numbers[at] <= highest_midi_key; };
    return all(is_key) ? "key" : "Hz";
  };
  const bool has_fractions = !all([](const Numbers& numbers) { return is_whole(numbers[0]); });
  const bool has_ends = all([](const Numbers& numbers) { return numbers[1] > numbers[0]; }) &&
                        (rows.size() == 1 || rows.back()[1] > rows.front()[1]);
  std::string heading;
  if (holds_pitches(2) && (has_fractions || (has_ends && rows.size() > 1))) {
    heading = formatted("onset,{},{}", has_ends ? "offset" : "duration", pitch_heading(2));
  } else if (holds_pitches(1) && rows.size() > 1 && (has_fractions || has_odd_lengths(rows))) {
    heading = formatted("onset,{}{}", pitch_heading(1), rows[0].size() > 2 ? ",duration" : "");
  } else {
    return;
  }
  warn(
      row.locate(formatted("the rows look like onset times, but count as pitch, length and gain; "
                           "for onsets, put the heading \"{}\" above them",
                           heading)));
}

}  // namespace beatsynth
