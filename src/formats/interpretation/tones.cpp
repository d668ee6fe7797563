#include "formats/interpretation/tones.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "formats/sheet/ties.hpp"

namespace beatsynth::interpretation {
namespace {

using sheet::Articulation;
using sheet::StruckNote;

/// A neighbour is looked for among this many notes, so that no search is long.
constexpr std::size_t nearby_notes = 256;
constexpr double longest_breath_s = 0.25;

std::size_t first_note_from(const std::vector<StruckNote>& notes, double place) {
  return std::partition_point(notes.begin(), notes.end(),
                              [&](const StruckNote& note) { return note.start < place; }) -
         notes.begin();
}

// The notes come from the lowest up, and the spread takes at most half of the shortest.
void spread(const std::vector<std::size_t>& chord, Playing& playing) {
  double start_s = 0;
  double end_s = HUGE_VAL;
  bool falls = false;
  for (const std::size_t index : chord) {
    start_s = std::max(start_s, playing.tones[index].time.start_s);
    end_s = std::min(end_s, playing.tones[index].time.end_s);
    falls = falls || playing.voice.notes[index].signs.has(Articulation::arpeggio_down);
  }
  if (chord.size() < 2 || end_s <= start_s) return;
  const double gap_s =
      std::min(quick_note_s, (end_s - start_s) / 2 / static_cast<double>(chord.size() - 1));
  for (std::size_t i = 0; i < chord.size(); ++i) {
    playing.tones[chord[falls ? chord.size() - 1 - i : i]].time.start_s =
        start_s + gap_s * static_cast<double>(i);
  }
}

void play_arpeggios(Playing& playing) {
  const std::vector<StruckNote>& notes = playing.voice.notes;
  std::map<int, std::vector<std::size_t>> chords;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const sheet::NoteSigns& signs = notes[i].signs;
    if (signs.has(Articulation::arpeggio_up) || signs.has(Articulation::arpeggio_down))
      chords[signs.arpeggio].push_back(i);
    if (i + 1 < notes.size() && notes[i + 1].start == notes[i].start) continue;
    for (const auto& [number, chord] : chords) spread(chord, playing);
    chords.clear();
  }
}

// Of tied notes, only the last is shortened.
void shorten(const StruckNote& note, Tone& tone, const Clock& clock) {
  if (note.signs.has_tremolo()) return;
  const double start_s = std::max(tone.time.start_s, clock.seconds_at(note.last_start));
  if (tone.time.end_s <= start_s) return;
  const double length_s = tone.time.end_s - start_s;
  double gap_s = length_s * (1 - note.signs.sounding_share());
  if (note.signs.has(Articulation::breath))
    gap_s = std::max(gap_s, std::min(length_s / 2, longest_breath_s));
  tone.time.end_s -= gap_s;
}

}  // namespace

std::vector<std::size_t> Playing::chord_at(double place, int line) const {
  std::vector<std::size_t> chord;
  const std::size_t first = first_note_from(voice.notes, place - sheet::tie_slack);
  for (std::size_t i = first; i < std::min(voice.notes.size(), first + nearby_notes); ++i) {
    const StruckNote& note = voice.notes[i];
    if (note.start > place + sheet::tie_slack) break;
    if (note.signs.line == line) chord.push_back(i);
  }
  return chord;
}

std::vector<std::size_t> Playing::chord_before(double place, int line) const {
  const std::size_t end = first_note_from(voice.notes, place - sheet::tie_slack);
  for (std::size_t i = end; i-- > end - std::min(end, nearby_notes);) {
    if (voice.notes[i].signs.line == line) return chord_at(voice.notes[i].start, line);
  }
  return {};
}

bool is_dotted(double quarters) {
  int exponent = 0;
  return std::abs(std::frexp(quarters, &exponent) - 0.75) < sheet::same_place;
}

std::vector<Tone> play_voice(const sheet::PlayedVoice& voice, const Curve& level,
                             const Setting& setting) {
  const Clock& clock = setting.clock;
  setting.budget.spend(0, static_cast<double>(voice.notes.size() + voice.graces.size()));
  Playing playing{voice, setting};
  for (const StruckNote& note : voice.notes) {
    playing.tones.push_back(
        {.time = {clock.seconds_at(note.sounding_start), clock.release_s(note.sounding_end)},
         .key = note.key,
         .velocity = note.velocity * note.signs.velocity_factor(),
         .player = note.player,
         .pedal_place = note.end - sheet::tie_slack});
    if (!note.signs.has(Articulation::let_ring)) continue;
    const double bar = setting.beats.bar_at(note.start).metre.quarters();
    playing.tones.back().held_s = clock.seconds_at(std::min(note.end + bar, setting.beats.end()));
  }

  play_grace_notes(playing);
  play_arpeggios(playing);
  for (std::size_t i = 0; i < voice.notes.size(); ++i)
    shorten(voice.notes[i], playing.tones[i], clock);
  play_ornaments(playing, level);
  std::erase_if(playing.tones,
                [](const Tone& tone) { return tone.time.end_s <= tone.time.start_s; });
  hold_tones(playing);
  return std::move(playing.tones);
}

}  // namespace beatsynth::interpretation
