// Tells onsets, lengths and ends apart, where a heading such as "time" may mean any of them.
#include <algorithm>
#include <cmath>
#include <set>

#include "base/format.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

bool always_rises(const std::vector<double>& numbers) {
  return std::ranges::adjacent_find(numbers, std::greater_equal{}) == numbers.end();
}

// Lengths come in a few sizes and are not 0; onsets are many.
bool look_like_onsets(const std::vector<double>& times) {
  return std::ranges::count(times, 0) > 0 ||
         2 * std::set(times.begin(), times.end()).size() > times.size();
}

// Whether a column called "time", the only one about time, holds onsets rather than lengths.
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

// Whether "time" beside a length holds onsets, rather than that length or the beat within a bar.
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

}  // namespace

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

}  // namespace beatsynth
