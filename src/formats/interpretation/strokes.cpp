#include "formats/interpretation/strokes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "formats/sheet/page.hpp"

namespace beatsynth::interpretation {
namespace {

using sheet::same_place;

/// The share of a beat by which a stroke ends before the next.
constexpr double stroke_gap = 0.25;
/// A longer bar is played in twos.
constexpr double most_pattern_beats = 24;

struct Cycle {
  std::vector<Stroke> strokes;
  double length = 0;
};

// Unless the metre names its groups, the beats fall into twos, with three at the end of an odd bar,
// or all into threes. Each group starts with the bass. Chords fill the other beats, but not the
// middle of a compound beat.
Cycle cycle_of(const Metre& metre, sheet::Grouping grouping) {
  const bool is_compound = grouping == 0 && sheet::is_compound(metre);
  const double unit = grouping != 0 ? 4 / metre.beat_type : std::min(1.0, 4 / metre.beat_type);
  double count = metre.quarters() / unit;
  if (count > most_pattern_beats || count != std::floor(count)) count = 2;
  const auto beats = static_cast<int>(count);

  Cycle cycle{{}, count * unit};
  for (int first = 0, group = 0; first < beats; ++group) {
    const int left = beats - first;
    const int usual_size = is_compound || left == 3 ? 3 : 2;
    const int size =
        std::min(left, grouping != 0 ? 1 + std::countr_zero(grouping >> (first + 1)) : usual_size);
    cycle.strokes.push_back({group % 2 == 0 ? 'f' : 'F', first * unit, (size - stroke_gap) * unit});
    for (int beat = is_compound ? 2 : 1; beat < size; ++beat)
      cycle.strokes.push_back({'c', (first + beat) * unit, (1 - stroke_gap) * unit});
    first += size;
  }
  return cycle;
}

Cycle cycle_of(const std::vector<Stroke>& shares, double length) {
  Cycle cycle{shares, length};
  for (Stroke& stroke : cycle.strokes) {
    stroke.at *= length;
    stroke.length *= length;
  }
  return cycle;
}

void announce_chord(std::vector<Stroke>& strokes, Span span) {
  double next_bass = span.end;
  bool has_chord = false;
  bool starts_on_stroke = false;
  for (Stroke& stroke : strokes) {
    const bool is_first = stroke.at < span.start + same_place;
    if (is_first && stroke.letter == 'F') stroke.letter = 'f';
    if (stroke.letter != 'c') next_bass = std::min(next_bass, stroke.at);
    has_chord = has_chord || stroke.letter == 'c';
    starts_on_stroke = starts_on_stroke || is_first;
  }
  if (next_bass > span.start + same_place)
    strokes.push_back({'f', span.start, next_bass - span.start});
  if (has_chord && starts_on_stroke) return;
  const double end = has_chord ? strokes.front().at : span.end;
  strokes.push_back({'c', span.start, end - span.start});
}

}  // namespace

std::vector<Stroke> pattern_strokes(const sheet::Comping& comping, Span span,
                                    const Setting& setting) {
  std::vector<Stroke> strokes;
  for (double from = span.start; from < span.end - same_place;) {
    const Beats::Bar bar = setting.beats.bar_at(from);
    const double to = std::min(bar.end, span.end);
    if (to <= from) break;
    const double full = bar.metre.quarters();
    const Cycle cycle = comping.strokes ? cycle_of(*comping.strokes, full * comping.bars)
                                        : cycle_of(bar.metre, bar.grouping);
    // A pattern of several bars counts them from the first whole one.
    const std::size_t bars = comping.strokes ? comping.bars : 1;
    const std::size_t past =
        (bar.index + (setting.beats.starts_with_pickup() ? bars - 1 : 0)) % bars;
    const double origin = bar.downbeat - full * static_cast<double>(past);

    const double first = std::floor((from - origin + same_place) / cycle.length);
    const double count = std::ceil((to - origin - same_place) / cycle.length) - first;
    setting.budget.spend(
        count * static_cast<double>(std::max<std::size_t>(1, cycle.strokes.size())), 0);
    for (int i = 0; i < static_cast<int>(count); ++i) {
      for (const auto& [letter, offset, length, factor] : cycle.strokes) {
        const double at = sheet::on_grid(origin + (first + i) * cycle.length + offset);
        if (at > from - same_place && at < to - same_place)
          strokes.push_back({letter, at, std::min(length, span.end - at), factor});
      }
    }
    from = to;
  }
  if (!comping.strokes) announce_chord(strokes, span);
  return strokes;
}

void clear_spans(std::vector<Stroke>& strokes, const std::vector<Span>& spans) {
  for (Stroke& stroke : strokes) {
    const auto next = std::partition_point(spans.begin(), spans.end(), [&](const Span& span) {
      return span.end < stroke.at + same_place;
    });
    if (next != spans.end()) stroke.length = std::min(stroke.length, next->start - stroke.at);
  }
  std::erase_if(strokes, [](const Stroke& stroke) { return stroke.length < same_place; });
}

std::vector<Span> spans_within(const std::vector<Span>& spans, Span outer) {
  std::vector<Span> parts;
  auto span = std::partition_point(spans.begin(), spans.end(), [&](const Span& one) {
    return one.end < outer.start + same_place;
  });
  for (; span != spans.end() && span->start < outer.end - same_place; ++span)
    parts.push_back({std::max(span->start, outer.start), std::min(span->end, outer.end),
                     span->velocity_factor});
  return parts;
}

}  // namespace beatsynth::interpretation
