// Recognises the timbres `bell` and `shepard`, which have partials below the note's pitch. Only the
// levels tell such a note from a chord on its lowest partial, so the timbre must be known.
#include "transcription/beats.hpp"

#include <cmath>

#include "music/pitch.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

// How far off a partial may be fitted: as a share of its frequency, and in lobes.
constexpr double partial_reach_share = 0.007;
constexpr double partial_reach_lobes = 0.25;
// What is left below this share of a chord's strongest beat is not a further note.
constexpr double faintest_voice = 0.3;
// The share of the energy that the timbre may miss or leave. Plain chords that come nearest, such
// as four octaves or a minor third between three, are off by more than twice as much.
constexpr double most_misfit = 0.06;

struct Reading {
  std::vector<Chord> notes;
  double energy = 0;
  double misfit = 0;
};

// In both timbres the strongest partial names the note, so the strongest beat that is left is one.
void read_chord(Chord rest, const Timbre& timbre, double lobe_hz, Reading& reading) {
  for (Beat& beat : rest) {
    reading.energy += std::norm(beat.phasor);
    beat.phasor = beat.amplitude();
  }
  const auto level = [](const Beat& beat) { return beat.phasor.real(); };
  const double faintest = faintest_voice * level(std::ranges::max(rest, {}, level));
  Chord& notes = reading.notes.emplace_back();
  for (;;) {
    Beat& note = *std::ranges::max_element(rest, {}, level);
    if (level(note) <= faintest) break;
    const std::vector<Partial> partials = partials_at(timbre, note.hz);
    const auto own = std::ranges::find(partials, 1.0, &Partial::ratio);
    if (own == partials.end()) break;
    const double gain = level(note) / own->amplitude;
    note.phasor = 0;
    for (const Partial& partial : partials) {
      const double hz = partial.ratio * note.hz;
      if (&partial == &*own || hz > top_beat_hz) continue;
      const auto distance = [&](const Beat& beat) { return std::abs(beat.hz - hz); };
      Beat& nearest = *std::ranges::min_element(rest, {}, distance);
      if (distance(nearest) < partial_reach_share * hz + partial_reach_lobes * lobe_hz) {
        nearest.phasor -= gain * partial.amplitude;
      } else {
        reading.misfit += std::pow(gain * partial.amplitude, 2);
      }
    }
    notes.push_back({note.time_s, key_to_hz(folded_key(timbre, hz_to_key(note.hz))), gain});
  }
  for (const Beat& beat : rest) reading.misfit += std::norm(beat.phasor);
}

}  // namespace

bool take_out_undertones(std::span<Chord> chords, const BeatForm& form) {
  for (const std::string_view name : {"bell", "shepard"}) {
    const Timbre timbre = parse_timbre(name);
    Reading reading;
    for (const Chord& chord : chords) read_chord(chord, timbre, form.lobe_hz(), reading);
    if (reading.misfit >= most_misfit * reading.energy) continue;
    std::ranges::move(reading.notes, chords.begin());
    return true;
  }
  return false;
}

}  // namespace beatsynth
