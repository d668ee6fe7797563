#include "formats/typed/script.hpp"

#include <utility>

#include "base/buffer.hpp"
#include "base/format.hpp"

namespace beatsynth::typed {

std::uint32_t Script::remember(Place place) {
  places.push_back(std::move(place));
  return static_cast<std::uint32_t>(places.size() - 1);
}

std::string Script::passed_limit() const {
  if (played.notes > limits::max_notes) return too_many_notes();
  return formatted(
      "the score plays more than the limit of {:.0f} notes, rests, bars and directions",
      limits::max_score_steps);
}

void Script::add(const Step& step) {
  if (steps.size() == steps.capacity()) reserve_pages(steps, 4 * steps.size());
  steps.push_back(step);
  notes += step.kind == Step::Kind::note ? 1 : 0;
}

void Script::clear() {
  steps.clear();
  directions.clear();
  places.clear();
  notes = 0;
}

void Route::append(const Route& more) {
  for (const Range& range : more.ranges) {
    if (!ranges.empty() && ranges.back().end == range.first) {
      ranges.back().end = range.end;
    } else if (range.first < range.end) {
      ranges.push_back(range);
    }
  }
  size.steps += more.size.steps;
  size.notes += more.size.notes;
}

void Doubts::warn(const Place& place, std::string_view message) {
  constexpr std::size_t most_warnings = 10;
  if (places_.size() > most_warnings || !places_.emplace(place.line, place.column).second) return;
  warn_(places_.size() <= most_warnings
            ? place.locate(name_, message)
            : name_ + ": further warnings of its bars, repeats, ties and slides are left out");
}

void Doubts::fail(const Place& place, std::string_view message) const {
  throw Error(place.locate(name_, message));
}

}  // namespace beatsynth::typed
