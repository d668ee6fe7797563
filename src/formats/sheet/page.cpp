#include "formats/sheet/page.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"

namespace beatsynth::sheet {
namespace {

constexpr double default_bpm = 120;

// Keeps one tempo for each place, since several voices may carry the same mark.
std::vector<Mark> settled_tempos(std::vector<Mark> marks) {
  sort_marks(marks);
  std::vector<Mark> tempos{{Mark::Kind::tempo, -HUGE_VAL, default_bpm}};
  for (const Mark& mark : marks) {
    const bool is_new_place = mark.at > tempos.back().at + same_place;
    if (mark.kind == Mark::Kind::tempo) {
      if (is_new_place) tempos.push_back(mark);
      tempos.back().value = mark.value;
    } else if (is_new_place) {
      const double bpm = tempos.back().value * mark.value;
      tempos.push_back(
          {Mark::Kind::tempo, mark.at, std::clamp(bpm, limits::min_bpm, limits::max_bpm)});
    }
  }
  return tempos;
}

}  // namespace

double on_grid(double quarters) {
  constexpr double steps = 1024.0 * 27 * 25 * 7 * 11 * 13;
  return std::round(quarters * steps) / steps;
}

Page::Page(const Sheet& sheet, std::optional<double> tempo_bpm) {
  std::vector<Mark> tempo_marks;
  std::vector<std::vector<Mark>> loudness_marks(sheet.passages.front().size());
  double passage_start = 0;
  for (const Passage& passage : sheet.passages) {
    auto& starts = starts_.emplace_back(passage.size());
    double passage_end = passage_start;
    // Of tempo marks in one place the last holds, and that should be the top voice's.
    for (std::size_t voice = passage.size(); voice-- > 0;) {
      double place = passage_start;
      for (const Measure& measure : passage[voice]) {
        starts[voice].push_back(place);
        for (Mark mark : measure.marks) {
          mark.at = on_grid(place + mark.at);
          (mark.kind <= Mark::Kind::modulation ? tempo_marks : loudness_marks[voice])
              .push_back(mark);
        }
        place = on_grid(place + measure.length);
      }
      passage_end = std::max(passage_end, place);
    }
    passage_start = passage_end;
  }

  if (tempo_bpm) tempo_marks = {{Mark::Kind::tempo, 0, *tempo_bpm}};
  tempos_ = settled_tempos(std::move(tempo_marks));
  dynamics_.reserve(2 * loudness_marks.size());
  for (const std::vector<Mark>& marks : loudness_marks) {
    dynamics_.emplace_back(marks, false);
    dynamics_.emplace_back(marks, true);
  }
}

std::span<const Mark> Page::tempos(double start, double end) const {
  const auto first_from = [&](double place) {
    return std::partition_point(tempos_.begin(), tempos_.end(),
                                [&](const Mark& mark) { return mark.at < place; });
  };
  const auto changes = first_from(start + same_place);
  return {changes - 1, std::max(changes, first_from(end - same_place))};
}

}  // namespace beatsynth::sheet
