#include "formats/sheet/voice_player.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace beatsynth::sheet {
namespace {

// A struck note starts as the first of its written notes does, ends as the last, and has the first
// ornament among them.
void join_signs(const WrittenNote& note, double start, double end, StruckNote& struck) {
  if (struck.signs.ornament == Ornament::none) {
    struck.signs.adorn_like(note.signs);
    struck.ornament_start = start;
  }
  if (start == struck.start) struck.staff = std::min(struck.staff, note.staff);
  if (end <= struck.end) return;
  struck.signs.end_like(note.signs);
  struck.last_start = start;
}

}  // namespace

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
    StruckNote* struck = arriving ? &played_.notes[arriving->note] : unison_of(note, start);
    if (struck == nullptr) {
      played_.notes.push_back({start, start, HUGE_VAL, 0, note.key, velocity_of(note, written),
                               note.player, note.staff, note.signs, start, start});
      struck = &played_.notes.back();
    }
    if (page_->is_interpreted()) join_signs(note, start, end, *struck);
    struck->end = std::max(struck->end, end);
    struck->sounding_end = std::max(struck->sounding_end, end + note.release);
    if (!arriving)
      struck->sounding_start = std::clamp(start + note.attack, 0.0, struck->sounding_start);
    const auto index = static_cast<std::size_t>(struck - played_.notes.data());
    if (note.at + note.length > measure.length + same_place) held_.push_back(index);
    ties_.move_end(note.key, index, struck->end);

    if (!note.starts_tie) continue;
    const bool is_in_chain =
        arriving && std::abs(written + note.at - arriving->written_end) < tie_slack;
    ties_.open(note.key, {index, struck->start, struck->end, written + note.at + note.length,
                          struck->player, measures_, note.has_one_sided_tie, is_in_chain});
  }
  if (page_->is_interpreted()) add_signs(measure, pass, written, played);
}

double VoicePlayer::velocity_of(const WrittenNote& note, double written) const {
  if (note.velocity > 0) return note.velocity;
  return page_->dynamics(voice_, note.staff).velocity_at(written + note.at);
}

void VoicePlayer::add_signs(const Measure& measure, int pass, double written, double played) {
  for (GraceNote grace : measure.graces) {
    WrittenNote& note = grace.note;
    if (note.only != 0 && !has_pass(note.only, pass)) continue;
    // One that ends a measure belongs to the note before it, and so has that note's level.
    const bool ends_measure = note.at > measure.length - same_place;
    grace.is_before_beat = grace.is_before_beat || ends_measure;
    note.velocity = velocity_of(note, written - (ends_measure ? 2 * same_place : 0));
    note.at = on_grid(played + note.at);
    played_.graces.push_back(grace);
  }
  for (Direction direction : measure.directions) {
    direction.at = on_grid(played + direction.at);
    if (direction.kind >= Direction::Kind::fermata) played_.directions.push_back(direction);
  }
  for (const ChordSymbol& symbol : measure.chords)
    played_.chords.push_back({on_grid(played + symbol.at), symbol.chord, symbol.comping});
  if (page_->dynamics(voice_, 1).has_marks()) add_levels(measure, written, played);
}

void VoicePlayer::add_levels(const Measure& measure, double written, double played) {
  const double written_end = written + measure.length;
  const std::span ramps = page_->dynamics(voice_, 1).ramps(written, written_end);
  budget_->spend(measure, ramps.size() - 1);
  for (std::size_t i = 0; i < ramps.size(); ++i) {
    const double start = std::max(written, ramps[i].start);
    const double limit = i + 1 < ramps.size() ? ramps[i + 1].start : written_end;
    const double end = std::max(start, std::min(ramps[i].end, limit));
    played_.levels.push_back({on_grid(played + start - written), on_grid(played + end - written),
                              ramps[i].at(start), ramps[i].at(end)});
  }
}

PlayedVoice VoicePlayer::finish() && {
  sort_directions(played_.directions);
  return std::move(played_);
}

void VoicePlayer::cut_off(double played) {
  for (const std::size_t index : std::exchange(held_, {})) {
    played_.notes[index].end = std::min(played_.notes[index].end, played);
    played_.notes[index].sounding_end = std::min(played_.notes[index].sounding_end, played);
    ties_.move_end(played_.notes[index].key, index, played_.notes[index].end);
  }
}

// One player strikes a key once, though two stems or a second staff of tablature show it.
StruckNote* VoicePlayer::unison_of(const WrittenNote& note, double played) {
  if (played_.notes.empty()) return nullptr;
  StruckNote& last = played_.notes.back();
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
