// Plays the measures of one voice as they come, and joins their tied notes.
#include "formats/sheet/page.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beatsynth::sheet {

void VoicePlayer::play(const Measure& measure, int pass, double written, double played) {
  if (!measure.is_continuation) {
    ties_.forget_before(measures_++);
    held_.clear();
  }
  for (const WrittenNote& note : measure.notes) {
    if (note.only != 0 && !has_pass(note.only, pass)) continue;
    const double start = on_grid(played + note.at);
    const double end = on_grid(start + note.length);
    const std::optional<Tie> arriving = ties_.take(note, written + note.at, start);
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
    ties_.move_end(note.key, index, struck->end);

    if (!note.starts_tie) continue;
    const bool is_in_chain =
        arriving && std::abs(written + note.at - arriving->written_end) < tie_slack;
    ties_.open(note.key, {index, struck->start, struck->end, written + note.at + note.length,
                          struck->player, measures_, note.has_one_sided_tie, is_in_chain});
  }
}

void VoicePlayer::cut_off(double played) {
  for (const std::size_t index : std::exchange(held_, {})) {
    notes_[index].end = std::min(notes_[index].end, played);
    notes_[index].sounding_end = std::min(notes_[index].sounding_end, played);
    ties_.move_end(notes_[index].key, index, notes_[index].end);
  }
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
