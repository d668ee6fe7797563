// Plays the measures of one voice as they come, and joins their tied notes.
#include "formats/sheet/page.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beatsynth::sheet {
namespace {

/// The gap that a tie bridges, in quarter notes, since some programs round the lengths of tuplets.
constexpr double tie_slack = 0.02;
/// The most open ties on one key. Further ones replace the oldest, so that no search is long.
constexpr std::size_t most_open_ties = 32;

}  // namespace

void VoicePlayer::play(const Measure& measure, int pass, double written, double played) {
  if (!measure.is_continuation) {
    ++measures_;
    std::erase_if(ties_, [&](const auto& tie) { return tie.second.measure + 1 < measures_; });
    held_.clear();
  }
  for (const WrittenNote& note : measure.notes) {
    if (note.only != 0 && !has_pass(note.only, pass)) continue;
    const double start = on_grid(played + note.at);
    const double end = on_grid(start + note.length);
    const std::optional<Tie> arriving = take_tie(note, written + note.at, start);
    StruckNote* struck = arriving ? &notes_[arriving->note] : unison_of(note, start);
    if (struck == nullptr) {
      const double velocity = note.velocity > 0
                                  ? note.velocity
                                  : page_->velocity_at(voice_, note.staff, written + note.at);
      notes_.push_back({start, start, HUGE_VAL, 0, note.key, velocity, note.player});
      struck = &notes_.back();
    }
    struck->end = std::max(struck->end, end);
    struck->sounding_end = std::max(struck->sounding_end, end + note.release);
    if (!arriving)
      struck->sounding_start = std::clamp(start + note.attack, 0.0, struck->sounding_start);
    const auto index = static_cast<std::size_t>(struck - notes_.data());
    if (note.at + note.length > measure.length + same_place) held_.push_back(index);

    if (!note.starts_tie) continue;
    if (ties_.count(note.key) == most_open_ties) ties_.erase(ties_.lower_bound(note.key));
    const bool is_in_chain =
        arriving && std::abs(written + note.at - arriving->written_end) < tie_slack;
    ties_.emplace(note.key, Tie{index, written + note.at + note.length, measures_,
                                note.has_one_sided_tie, is_in_chain});
  }
}

void VoicePlayer::cut_off(double played) {
  for (const std::size_t index : std::exchange(held_, {})) {
    notes_[index].end = std::min(notes_[index].end, played);
    notes_[index].sounding_end = std::min(notes_[index].sounding_end, played);
  }
}

// A tie that is marked at both ends may bridge a gap, as in a broken chord that is held, or a leap
// to an ending. One that is marked at its start alone reaches only the next note on the page.
bool VoicePlayer::may_join(const Tie& tie, const WrittenNote& note, double written,
                           double played) const {
  const StruckNote& first = notes_[tie.note];
  if (first.start >= played) return false;
  const bool follows_in_time = std::abs(played - first.end) < tie_slack;
  const bool follows_on_page = std::abs(written - tie.written_end) < tie_slack;
  if (!tie.is_one_sided) return note.ends_tie || (follows_in_time && follows_on_page);
  // Two one-sided ties meet across a repeat or a jump. Side by side they are two notes, unless a
  // program writes the middle of a longer tie in that way.
  return note.ends_tie && follows_in_time &&
         (!note.has_one_sided_tie || !follows_on_page || tie.is_in_chain);
}

// The nearest tie is taken, and of two that are equally near, that of the note's own player.
std::optional<VoicePlayer::Tie> VoicePlayer::take_tie(const WrittenNote& note, double written,
                                                      double played) {
  auto best = ties_.end();
  std::pair<double, bool> least_distance{HUGE_VAL, true};
  for (auto [tie, end] = ties_.equal_range(note.key); tie != end; ++tie) {
    const StruckNote& first = notes_[tie->second.note];
    const std::pair distance{std::abs(played - first.end), first.player != note.player};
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
              if (one.player != other.player) return one.player < other.player;
              return one.length > other.length;
            });
}

}  // namespace beatsynth::sheet
