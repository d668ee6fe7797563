// Tells the notes of a loop of beats from the partials of its timbre, above and below the pitch.
#include "transcription/beats.hpp"

#include <cmath>

#include "music/pitch.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

// Two intervals are the same within this many half steps.
constexpr double same_ratio = 0.12;
// A partial belongs to the timbre if it lies above this share of the lowest notes.
constexpr double timbre_share = 0.8;
constexpr double apart_lobes = 1.8;
constexpr std::size_t fewest_chords_heard = 3;
constexpr std::size_t most_chords_heard = 40;
constexpr double lowest_assumed_harmonic = 5;
constexpr double faint_harmonic = 0.08;
// What is left of a partial after the timbre's share of it must be this much, to be a note.
constexpr double least_own_share = 0.35;

/// A partial's distance above the fundamental in half steps, and its amplitude relative to that.
struct Overtone {
  double steps;
  double level;
};

double steps_of(double ratio) { return cents_of_ratio(ratio) / 100; }

double steps_between(const Beat& low, const Beat& high) { return steps_of(high.hz / low.hz); }

double nearest_harmonic(double steps) { return std::round(std::exp2(steps / 12)); }

bool is_harmonic(double steps) {
  return std::abs(steps - steps_of(nearest_harmonic(steps))) < same_ratio;
}

const Overtone* find_overtone(std::span<const Overtone> timbre, double steps) {
  const auto found = std::ranges::find_if(timbre, [&](const Overtone& overtone) {
    return std::abs(overtone.steps - steps) < same_ratio;
  });
  return found == timbre.end() ? nullptr : &*found;
}

// An interval of the keyboard that is no harmonic is a chord, however often it comes.
bool may_be_overtone(double steps) {
  return is_harmonic(steps) || std::abs(steps - std::round(steps)) > same_ratio;
}

// The level that most chords reach at this interval, among those where it lies below top_beat_hz.
double common_level(std::span<const Chord> chords, double steps) {
  std::vector<double> levels;
  for (const Chord& chord : chords) {
    if (chord[0].hz * std::exp2(steps / 12) > top_beat_hz) continue;
    const auto found = std::ranges::find_if(chord, [&](const Beat& beat) {
      return std::abs(steps_between(chord[0], beat) - steps) < same_ratio;
    });
    levels.push_back(found == chord.end() ? 0 : found->amplitude() / chord[0].amplitude());
  }
  std::ranges::sort(levels, std::greater{});
  const auto rank = static_cast<std::size_t>(timbre_share * static_cast<double>(levels.size()));
  return levels.empty() ? 0 : levels[rank];
}

// The chords that show the timbre best: the loudest of those that stand apart in time.
std::vector<Chord> telling_chords(std::span<const Chord> chords, const BeatForm& form) {
  const auto is_apart = [&](std::size_t later) {
    return later == chords.size() ||
           (chords[later][0].time_s - chords[later - 1][0].time_s) * form.lobe_hz() > apart_lobes;
  };
  std::vector<Chord> telling;
  for (std::size_t i = 1; i < chords.size(); ++i) {
    if (is_apart(i) && is_apart(i + 1)) telling.push_back(chords[i]);
  }
  if (telling.size() < fewest_chords_heard) telling.assign(chords.begin(), chords.end());
  const auto loudest = [](const Chord& chord) {
    return std::ranges::max(chord, {}, &Beat::amplitude).amplitude();
  };
  std::ranges::stable_sort(telling, std::greater{}, loudest);
  while (!telling.empty() &&
         (telling.size() > most_chords_heard || loudest(telling.back()) < loudest(telling[0]) / 2))
    telling.pop_back();
  return telling;
}

std::vector<Overtone> common_timbre(std::span<const Chord> chords) {
  std::vector<Overtone> timbre;
  for (const Chord& chord : chords) {
    for (const Beat& beat : std::span(chord).subspan(1)) {
      const double steps = steps_between(chord[0], beat);
      if (may_be_overtone(steps) && !find_overtone(timbre, steps))
        timbre.push_back({steps, common_level(chords, steps)});
    }
  }
  return timbre;
}

// The level that a harmonic may have even if the timbre lacks it, since too few notes may have
// shown it. Any harmonic may be there faintly, and a high one as strongly as in a sawtooth.
double possible_level(double steps) {
  const double harmonic = nearest_harmonic(steps);
  if (harmonic < 2 || !is_harmonic(steps)) return 0;
  return std::max(faint_harmonic, harmonic >= lowest_assumed_harmonic ? 1 / harmonic : 0);
}

}  // namespace

void take_out_overtones(std::span<Chord> chords, const BeatForm& form) {
  const std::vector<Overtone> timbre = common_timbre(telling_chords(chords, form));
  for (Chord& chord : chords) {
    // From the lowest up, each note explains its share of those above it.
    std::vector<double> explained(chord.size());
    std::vector<double> possible(chord.size());
    for (std::size_t i = 0; i < chord.size(); ++i) {
      const double amplitude = chord[i].amplitude();
      const bool is_note = amplitude - possible[i] > least_own_share * amplitude;
      const double own = is_note ? amplitude - explained[i] : 0;
      for (std::size_t above = i + 1; above < chord.size() && is_note; ++above) {
        const double steps = steps_between(chord[i], chord[above]);
        const Overtone* const known = find_overtone(timbre, steps);
        const double level = known ? known->level : 0;
        explained[above] += own * level;
        possible[above] += own * std::max(level, possible_level(steps));
      }
      chord[i].phasor = own;
    }
  }
}

// The timbres `bell` and `shepard` have partials below the note's pitch. Only the levels tell such
// a note from a chord on its lowest partial, so the timbre must be known.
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
