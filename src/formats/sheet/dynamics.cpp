#include "formats/sheet/dynamics.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

constexpr double forte = mezzo_forte + dynamic_step;
constexpr double softest = 30;
/// In quarter notes: a mark this soon after a hairpin is its goal.
constexpr double goal_reach = 2;
/// The quarter notes that a hairpin lasts if nothing ends it.
constexpr double open_hairpin_length = 8;

std::optional<double> level_named(std::string_view word) {
  if (word == "mf") return mezzo_forte;
  if (word == "mp") return mezzo_forte - dynamic_step;
  if (word.empty() || word.find_first_not_of(word.front()) < word.size()) return std::nullopt;
  const auto letters = static_cast<double>(word.size());
  if (word.front() == 'f') return std::min(mezzo_forte + letters * dynamic_step, full_velocity);
  if (word.front() == 'p') return std::max(mezzo_forte - (letters + 1) * dynamic_step, softest);
  return std::nullopt;
}

struct HairpinGoal {
  double place;
  std::optional<double> level{};
};

HairpinGoal goal_of(const std::vector<Mark>& marks, std::size_t hairpin) {
  std::optional<double> end;
  for (std::size_t i = hairpin + 1; i < marks.size(); ++i) {
    const Mark& mark = marks[i];
    if (end && mark.at > *end + goal_reach) break;
    if (mark.kind == Mark::Kind::level) return {end.value_or(mark.at), mark.value};
    if (mark.kind == Mark::Kind::hairpin) return {end.value_or(mark.at)};
    if (mark.kind == Mark::Kind::hairpin_end && !end) end = mark.at;
  }
  return {end.value_or(marks[hairpin].at + open_hairpin_length)};
}

}  // namespace

std::vector<Mark> dynamic_marks(std::string_view word, double at) {
  if (word.ends_with('.')) word.remove_suffix(1);
  if (const auto level = level_named(word)) return {{Mark::Kind::level, at, *level}};
  if (is_one_of(word, "cresc crescendo")) return {{Mark::Kind::hairpin, at, 1}};
  if (is_one_of(word, "dim dimin diminuendo decresc decrescendo"))
    return {{Mark::Kind::hairpin, at, -1}};
  if (word == "pf") return {{Mark::Kind::level, at, mezzo_forte}};

  const std::size_t accent_end = std::min(word.find('p'), word.size());
  const std::string_view accent = word.substr(0, accent_end);
  if (!is_one_of(accent, "f ff sf sff sfz sffz fz ffz rf rfz")) return {};
  std::vector<Mark> marks{
      {Mark::Kind::accent, at, has_text(accent, "ff") ? forte + dynamic_step : forte}};
  if (const auto level = level_named(word.substr(accent_end)))
    marks.push_back({Mark::Kind::level, at, *level});
  return marks;
}

Dynamics::Dynamics(std::vector<Mark> marks, bool of_lower_staves)
    : ramps_{{-HUGE_VAL, -HUGE_VAL, mezzo_forte, mezzo_forte}} {
  // Of marks in one place, the last holds.
  std::stable_partition(marks.begin(), marks.end(), [&](const Mark& mark) {
    return mark.is_on_lower_staff != of_lower_staves;
  });
  sort_marks(marks);

  double marked = mezzo_forte;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const Mark& mark = marks[i];
    if (mark.kind == Mark::Kind::accent) accents_.push_back(mark);
    if (mark.kind == Mark::Kind::level) {
      marked = mark.value;
      ramps_.push_back({mark.at, mark.at, marked, marked});
    }
    if (mark.kind != Mark::Kind::hairpin) continue;

    // Without a goal it moves one step, and a row of them at most two from the last mark.
    const double from = ramps_.back().to;
    const HairpinGoal goal = goal_of(marks, i);
    const double low = std::max(marked - 2 * dynamic_step, std::min(marked, softest));
    const double high = std::min(marked + 2 * dynamic_step, full_velocity);
    double to = std::clamp(from + mark.value * dynamic_step, low, high);
    if (goal.level && (*goal.level - from) * mark.value > 0) to = *goal.level;
    ramps_.push_back({mark.at, goal.place, from, to});
  }
}

double Dynamics::Ramp::at(double place) const {
  const double share =
      place >= end || end == start ? 1 : std::max(0.0, (place - start) / (end - start));
  return std::lerp(from, to, share);
}

std::span<const Dynamics::Ramp> Dynamics::ramps(double start, double end) const {
  return holding_within(ramps_, &Ramp::start, start, end);
}

double Dynamics::velocity_at(double place) const {
  const double level = holding_at(ramps_, &Ramp::start, place).at(place);

  const auto accent = std::partition_point(accents_.begin(), accents_.end(), [&](const Mark& one) {
    return one.at < place - same_place;
  });
  if (accent == accents_.end() || accent->at > place + same_place) return level;
  return std::min(std::max(accent->value, level + dynamic_step), full_velocity);
}

}  // namespace beatsynth::sheet
