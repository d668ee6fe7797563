#include "formats/sheet/ties.hpp"

#include <cmath>
#include <utility>

namespace beatsynth::sheet {
namespace {

/// The most open ties on one key. Further ones replace the oldest, so that no search is long.
constexpr std::size_t most_open_ties = 32;

// A tie that is marked at both ends may bridge a gap, as in a broken chord that is held, or a leap
// to an ending. One that is marked at its start alone reaches only the next note on the page.
bool may_join(const Tie& tie, const WrittenNote& note, double written, double played) {
  if (tie.start >= played) return false;
  const bool follows_in_time = std::abs(played - tie.end) < tie_slack;
  const bool follows_on_page = std::abs(written - tie.written_end) < tie_slack;
  if (!tie.is_one_sided) return note.ends_tie || (follows_in_time && follows_on_page);
  // Two one-sided ties meet across a repeat or a jump. Side by side they are two notes, unless a
  // program writes the middle of a longer tie in that way.
  return note.ends_tie && follows_in_time &&
         (!note.has_one_sided_tie || !follows_on_page || tie.is_in_chain);
}

}  // namespace

void OpenTies::open(double key, const Tie& tie) {
  if (ties_.count(key) == most_open_ties) ties_.erase(ties_.lower_bound(key));
  ties_.emplace(key, tie);
}

// The nearest tie is taken, and of two that are equally near, that of the note's own player.
std::optional<Tie> OpenTies::take(const WrittenNote& note, double written, double played) {
  auto best = ties_.end();
  std::pair<double, bool> least_distance{HUGE_VAL, true};
  for (auto [tie, end] = ties_.equal_range(note.key); tie != end; ++tie) {
    const std::pair distance{std::abs(played - tie->second.end), tie->second.player != note.player};
    if (distance < least_distance && may_join(tie->second, note, written, played)) {
      least_distance = distance;
      best = tie;
    }
  }
  if (best == ties_.end()) return std::nullopt;
  const Tie taken = best->second;
  ties_.erase(best);
  return taken;
}

void OpenTies::move_end(double key, std::size_t note, double end) {
  for (auto [tie, last] = ties_.equal_range(key); tie != last; ++tie) {
    if (tie->second.note == note) tie->second.end = end;
  }
}

void OpenTies::forget_before(std::size_t measure) {
  std::erase_if(ties_, [&](const auto& tie) { return tie.second.measure < measure; });
}

}  // namespace beatsynth::sheet
