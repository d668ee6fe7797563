// Which parts may share channels, and how their levels fit into velocities and volumes.
#include <algorithm>
#include <cmath>
#include <map>

#include "base/format.hpp"
#include "formats/midi/message.hpp"
#include "formats/midi_writer/channels.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth::midi {
namespace {

// Comparing a part with more than this many others would take too long.
constexpr std::size_t most_compared_parts = 64;
// Below this, too few velocities are left, and all notes are made louder.
constexpr double least_top_gain = 0.05;

bool are_equal(const Curve& one, const Curve& other) {
  return one.start() == other.start() &&
         std::ranges::equal(one.steps(), other.steps(), [](const auto& a, const auto& b) {
           return a.time_s == b.time_s && a.value == b.value;
         });
}

bool set_channel_alike(const Part& one, const Part& other) {
  const auto has_same = [&](Curve Part::*curve) { return are_equal(one.*curve, other.*curve); };
  return one.instrument == other.instrument && one.written_instrument == other.written_instrument &&
         one.patch == other.patch && one.room == other.room &&
         std::ranges::all_of(std::array{&Part::pan, &Part::bend, &Part::loudness, &Part::vibrato,
                                        &Part::send, &Part::cuts},
                             has_same) &&
         std::ranges::equal(one.controllers, other.controllers, [](const auto& a, const auto& b) {
           return a.first == b.first && are_equal(a.second, b.second);
         });
}

// The parts that shared a channel in a MIDI file do so again.
int pool_of(const Part& part) {
  if (part.instrument == Instrument::drums) return 0;
  return part.source.channel != 0 ? -part.source.channel : part.number;
}

void find_likenesses(std::span<Setup> setups) {
  std::map<int, std::vector<const Setup*>> pools;
  for (std::size_t i = 0; i < setups.size(); ++i) {
    std::vector<const Setup*>& known = pools[setups[i].pool];
    const auto alike = std::ranges::find_if(known, [&](const Setup* other) {
      return set_channel_alike(*other->part, *setups[i].part);
    });
    setups[i].likeness = alike == known.end() ? i : (*alike)->likeness;
    if (alike == known.end() && known.size() < most_compared_parts) known.push_back(&setups[i]);
  }
}

// What is too loud for a velocity goes into the volume, and what is too loud for that is taken from
// all parts alike.
void fit_levels(std::span<Setup> setups, double length_s) {
  std::map<int, double> top_gains;
  double top_gain = 0;
  for (const Setup& setup : setups) {
    double& own = top_gains[setup.pool];
    for (const PlayedNote& played : setup.part->notes) own = std::max(own, played.note.gain);
    top_gain = std::max(top_gain, own);
  }
  const double full_gain = top_gain > 0 && top_gain < least_top_gain ? top_gain : 1;

  const TimeRange whole{0, length_s};
  std::vector<double> peaks;
  double top_peak = 1;
  for (Setup& setup : setups) {
    setup.headroom = std::max(full_gain, top_gains[setup.pool]);
    setup.loudness_factor = setup.headroom / full_gain;
    peaks.push_back(setup.loudness_factor * highest_values(setup.part->loudness, {&whole, 1})[0]);
    top_peak = std::max(top_peak, peaks.back());
  }
  for (std::size_t i = 0; i < setups.size(); ++i) {
    constexpr double rounding = 1e-6;
    setups[i].loudness_factor /= top_peak;
    setups[i].volume =
        static_cast<int>(std::ceil(max_7_bit * std::sqrt(peaks[i] / top_peak) - rounding));
  }
}

}  // namespace

std::vector<Setup> set_up_parts(const Piece& piece) {
  std::vector<Setup> setups;
  setups.reserve(piece.parts.size());
  for (const Part& part : piece.parts) setups.push_back({&part, pool_of(part)});
  find_likenesses(setups);
  fit_levels(setups, piece.length_s);
  return setups;
}

std::vector<SentNote> notes_to_send(std::span<const Setup> setups, const Ticks& ticks, double a4_hz,
                                    const Warn& warn) {
  std::vector<SentNote> notes;
  std::size_t keyless = 0;
  for (const Setup& setup : setups) {
    for (const PlayedNote& played : setup.part->notes) {
      Note note = played.note;
      note.gain /= setup.headroom;
      if (note.gain == 0) continue;
      NoteOn on = note_on_of(note, setup.is_drums());
      if (std::abs(note.key - on.key) > 0.5) {
        ++keyless;
        continue;
      }
      if (!setup.is_drums()) on.half_steps += hz_to_key(a4_hz) - a4_key;
      const std::int64_t on_tick = ticks.at(note.onset_s);
      const std::int64_t off_tick = ticks.at(note.onset_s + note.duration_s);
      notes.push_back({&setup, &played, on, on_tick, std::max(off_tick, on_tick + 1)});
    }
  }
  if (keyless > 0)
    warn(formatted("left out {} outside MIDI's keys of 0 to 127", counted(keyless, "note")));

  // Of two notes on one key, a note-off ends the one that was struck first.
  std::ranges::sort(notes, [](const SentNote& one, const SentNote& other) {
    return std::tie(one.on_tick, one.off_tick, one.setup, one.played) <
           std::tie(other.on_tick, other.off_tick, other.setup, other.played);
  });
  return notes;
}

}  // namespace beatsynth::midi
