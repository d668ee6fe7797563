// Plays the measures of one voice as they come, and joins their tied notes.
#include "formats/sheet/page.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::sheet {
namespace {

/// The gap that a tie bridges, in quarter notes, since some programs round the lengths of tuplets.
constexpr double tie_slack = 0.02;
/// The most open ties on one key. Further ones replace the oldest, so that no search is long.
constexpr std::size_t most_open_ties = 8;

}  // namespace

void VoicePlayer::play(const Measure& measure, int pass, double written, double played) {
  ++measures_;
  std::erase_if(ties_, [&](const auto& tie) { return tie.second.measure + 1 < measures_; });
  for (const WrittenNote& note : measure.notes) {
    if (note.only != 0 && !has_pass(note.only, pass)) continue;
    const double start = on_grid(played + note.at);
    StruckNote* struck = take_tie(note, written + note.at, start);
    if (struck == nullptr) struck = unison_of(note, start);
    if (struck == nullptr) {
      const double velocity = note.velocity > 0
                                  ? note.velocity
                                  : page_->velocity_at(voice_, note.staff, written + note.at);
      notes_.push_back({start, start, note.key, velocity, note.player});
      struck = &notes_.back();
    }
    struck->end = std::max(struck->end, on_grid(start + note.length));

    if (!note.starts_tie) continue;
    if (ties_.count(note.key) == most_open_ties) ties_.erase(ties_.lower_bound(note.key));
    ties_.emplace(note.key, Tie{static_cast<std::size_t>(struck - notes_.data()),
                                written + note.at + note.length, measures_});
  }
}

// A tie that is marked at both ends may bridge a gap, as in a broken chord that is held, or a leap
// to an ending. One that is marked at its start alone reaches only the next note on the page.
StruckNote* VoicePlayer::take_tie(const WrittenNote& note, double written, double played) {
  auto best = ties_.end();
  double least_gap = HUGE_VAL;
  for (auto [tie, end] = ties_.equal_range(note.key); tie != end; ++tie) {
    const StruckNote& first = notes_[tie->second.note];
    const double gap = std::abs(played - first.end);
    const bool is_next = gap < tie_slack && std::abs(written - tie->second.written_end) < tie_slack;
    if (first.start < played && (note.ends_tie || is_next) && gap < least_gap) {
      least_gap = gap;
      best = tie;
    }
  }
  if (best == ties_.end()) return nullptr;
  StruckNote* const first = &notes_[best->second.note];
  ties_.erase(best);
  return first;
}

// One player strikes a key once, though two stems or a second staff of tablature show it.
StruckNote* VoicePlayer::unison_of(const WrittenNote& note, double played) {
  if (notes_.empty()) return nullptr;
  StruckNote& last = notes_.back();
  const bool is_same = last.start == played && last.key == note.key && last.player == note.player;
  return is_same ? &last : nullptr;
}

void sort_notes(Measure& measure) {
  for (WrittenNote& note : measure.notes) note.at = on_grid(note.at);
  std::sort(measure.notes.begin(), measure.notes.end(),
            [](const WrittenNote& one, const WrittenNote& other) {
              if (one.at != other.at) return one.at < other.at;
              if (one.key != other.key) return one.key < other.key;
              if (one.ends_tie != other.ends_tie) return one.ends_tie;
              return one.length > other.length;
            });
}

}  // namespace beatsynth::sheet
