#include "formats/sheet/page.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::sheet {

double on_grid(double quarters) {
  constexpr double steps = 1024.0 * 27 * 25 * 7 * 11 * 13;
  return std::round(quarters * steps) / steps;
}

Page::Page(const Sheet& sheet, std::optional<double> tempo_bpm)
    : is_interpreted_(sheet.is_interpreted),
      swings_{{Direction::Kind::swing, -HUGE_VAL, no_swing, 1}} {
  std::vector<Mark> tempo_marks;
  std::vector<TempoWord> words;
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
        if (is_interpreted_) add_directions(measure, place, words);
        place = on_grid(place + measure.length);
      }
      passage_end = std::max(passage_end, place);
    }
    passage_start = passage_end;
  }

  if (is_interpreted_) {
    Budget budget(sheet.name);
    tempos_ = planned_tempos(tempo_marks, words, passage_start, budget);
    sort_directions(swings_);
  } else {
    if (tempo_bpm) tempo_marks = {{Mark::Kind::tempo, 0, *tempo_bpm}};
    tempos_ = marked_tempos(std::move(tempo_marks));
  }
  dynamics_.reserve(2 * loudness_marks.size());
  for (const std::vector<Mark>& marks : loudness_marks) {
    dynamics_.emplace_back(marks, false);
    dynamics_.emplace_back(marks, true);
  }
}

void Page::add_directions(const Measure& measure, double start, std::vector<TempoWord>& words) {
  for (Direction direction : measure.directions) {
    direction.at = on_grid(start + direction.at);
    if (direction.kind == Direction::Kind::swing) swings_.push_back(direction);
    if (direction.is_about_tempo() || direction.kind == Direction::Kind::fermata)
      words.push_back({direction, &measure, start});
  }
  if (measure.closing.times > 0 || measure.closing.jumps() || measure.closing.fine)
    words.push_back(
        {{Direction::Kind::section_end, on_grid(start + measure.length)}, &measure, start});
}

}  // namespace beatsynth::sheet
