#include "formats/typed/phrase.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"

namespace beatsynth::typed {
namespace {

bool takes_time(const Route& route, const Script& script) {
  return std::ranges::any_of(route.ranges, [&](const Route::Range& range) {
    return std::any_of(script.steps.begin() + range.first, script.steps.begin() + range.end,
                       [](const Step& step) { return step.length > 0; });
  });
}

}  // namespace

Phrase::Phrase(Script& script, sheet::Budget& budget, Doubts& doubts)
    : script_(script),
      budget_(budget),
      doubts_(doubts),
      taken_steps_(script.steps.size()),
      taken_notes_(script.notes) {}

void Phrase::take_steps() {
  const std::size_t first = std::exchange(taken_steps_, script_.steps.size());
  const std::size_t notes = script_.notes - std::exchange(taken_notes_, script_.notes);
  contents_.back().append(
      {{{static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(taken_steps_)}},
       {static_cast<double>(taken_steps_ - first), static_cast<double>(notes)}});
}

void Phrase::start_measure(const Place& place) {
  measures_.push_back({.place = formatted(":{}:{}", place.line, place.column)});
  contents_.emplace_back();
  budget_.spend(measures_.back(), 1);
  places_.push_back(place);
}

void Phrase::take(const BarSigns& signs, const Place& place) {
  const bool closes_ending = signs.is_double && is_in_ending_;
  if (!signs.leads_elsewhere() && !closes_ending) return;
  take_steps();
  sheet::Measure& before = measures_.back();
  before.closing.times = signs.times;
  before.closing.closes_ending = closes_ending;
  // A second ending may start on the line after the first.
  const bool follows_sign = signs.ending != 0 && signs.times == 0 && before.opening.ending == 0 &&
                            !takes_time(contents_.back(), script_);
  if (!follows_sign) start_measure(place);
  measures_.back().opening.add({signs.starts_repeat, signs.ending});
  is_in_ending_ = signs.ending != 0;

  if (signs.times > 0) open_repeat_.reset();
  if (!signs.starts_repeat) return;
  if (open_repeat_)
    doubts_.warn(*open_repeat_,
                 "this repeat has no :| before the next |:, and is played once; to nest repeats, "
                 "put the inner one in a pattern");
  open_repeat_ = place;
}

Phrase Phrase::start_inner() {
  take_steps();
  return {script_, budget_, doubts_};
}

void Phrase::end_inner(Phrase inner, int times, const Place& place) {
  const Route once = std::move(inner).finish();
  grow({once.size.steps * (times - 1), once.size.notes * (times - 1)}, place);
  for (int time = 0; time < times; ++time) contents_.back().append(once);
  taken_steps_ = script_.steps.size();
  taken_notes_ = script_.notes;
}

void Phrase::grow(Size more, const Place& place) {
  if (!script_.grow(more)) doubts_.fail(place, script_.passed_limit());
}

void Phrase::doubt_endings(std::span<const sheet::Visit> visits) {
  std::vector<int> counts(measures_.size());
  for (const sheet::Visit& visit : visits) ++counts[visit.measure];
  for (std::size_t at = 1; at < measures_.size(); ++at) {
    const sheet::Measure& measure = measures_[at];
    if (measure.opening.ending == 0) continue;
    const bool lacks_repeat = measure.closing.times == 0 && at + 1 < measures_.size() &&
                              measures_[at + 1].opening.ending != 0;
    if (counts[at] == 0 || lacks_repeat || measure.closing.times > counts[at] + 1)
      doubts_.warn(places_[at],
                   "these endings are not played as written; each but the last ends with :|, and "
                   "their numbers count the passes, as in |1,2 ... :|3");
  }
}

Route Phrase::finish() && {
  take_steps();
  if (open_repeat_) doubts_.warn(*open_repeat_, "this repeat has no :|, and is played once");
  if (measures_.size() == 1) return std::move(contents_.front());

  const std::vector<sheet::Visit> visits = sheet::unfold(measures_, {}, budget_).visits;
  doubt_endings(visits);
  Size repeated;
  for (const auto& [measure, pass] : visits) {
    repeated.steps += contents_[measure].size.steps;
    repeated.notes += contents_[measure].size.notes;
  }
  for (const Route& content : contents_) {
    repeated.steps -= content.size.steps;
    repeated.notes -= content.size.notes;
  }
  grow({std::max(0.0, repeated.steps), std::max(0.0, repeated.notes)}, places_.back());

  Route route;
  for (const auto& [measure, pass] : visits) route.append(contents_[measure]);
  return route;
}

}  // namespace beatsynth::typed
