// Notes that are Risset beats: each swells and fades symmetrically, and its onset is its peak.
#include "transcription/passage.hpp"

#include <algorithm>
#include <cmath>

#include "music/pitch.hpp"
#include "transcription/beats.hpp"

namespace beatsynth {
namespace {

// The least amplitude of a note, relative to the strongest beat.
constexpr double faintest_beat_note = 0.05;
// Beats within this many lobes start together. It is also the tolerance at a passage's ends.
constexpr double together_lobes = 0.2;
constexpr double longest_echo_s = 2;
constexpr double echo_factor = 2.5;
constexpr double smooth_leftover_lobes = 3;
constexpr double plain_leftover_lobes = 15;
constexpr double leftover_factor = 7;

// Whether a beat of about the same pitch, `factor` times as strong, lies within these times of it.
bool is_overshadowed(const Beat& beat, const Beats& beats, double factor, double before_s,
                     double after_s) {
  return std::ranges::any_of(beats.all, [&](const Beat& source) {
    if (std::abs(beat.hz - source.hz) > std::min(0.7 * beats.form.width_hz, 0.03 * beat.hz))
      return false;
    const double later_s = std::remainder(source.time_s - beat.time_s, beats.length_s);
    return later_s > -before_s && later_s < after_s &&
           source.amplitude() > factor * beat.amplitude();
  });
}

// The first half of a loop's first note lies at its end, and is not fitted as well as a whole one.
bool leads_into_start(const Beat& beat, const Beats& beats) {
  const double lobe_hz = beats.form.lobe_hz();
  const double lobes_left = (beats.length_s - beat.time_s) * lobe_hz;
  const auto is_first = [](const Beat&) { return true; };
  return lobes_left < together_lobes ||
         (lobes_left < same_beat.time && beats.has_neighbour({0, beat.hz}, same_beat, is_first));
}

// The beats that were played. It leaves out a room's echoes, and the still fainter beats on both
// sides that remain where side lobes are not fitted exactly.
std::vector<Beat> struck_beats(const Beats& beats) {
  const auto is_echo = [&](const Beat& beat) {
    return is_overshadowed(beat, beats, echo_factor, longest_echo_s, 0);
  };
  const double strongest = beats.strongest();
  const auto is_strong = [&](const Beat& beat) { return beat.amplitude() > strongest / 2; };
  const bool has_room =
      2 * std::ranges::count_if(beats.all, is_echo) > std::ranges::count_if(beats.all, is_strong);
  const double near_s = together_lobes / beats.form.lobe_hz();
  const double leftover_s =
      (beats.form.tapers ? smooth_leftover_lobes : plain_leftover_lobes) / beats.form.lobe_hz();
  std::vector<Beat> struck = beats.all;
  std::erase_if(struck, [&](const Beat& beat) {
    return beat.is_leftover || beat.time_s < -near_s || leads_into_start(beat, beats) ||
           (has_room && is_echo(beat)) ||
           is_overshadowed(beat, beats, leftover_factor, leftover_s, leftover_s);
  });
  return struck;
}

std::vector<Chord> chords_of(const Beats& beats) {
  const double near_s = together_lobes / beats.form.lobe_hz();
  std::vector<Chord> chords;
  for (const Beat& beat : struck_beats(beats)) {
    if (chords.empty() || beat.time_s > chords.back().back().time_s + near_s) chords.emplace_back();
    chords.back().push_back(beat);
  }
  for (Chord& chord : chords) std::ranges::stable_sort(chord, {}, &Beat::hz);
  return chords;
}

std::vector<HeardNote> notes_of(const Beats& beats) {
  const double faintest = faintest_beat_note * beats.strongest();
  std::vector<Chord> chords = chords_of(beats);
  if (!take_out_undertones(chords, beats.form)) take_out_overtones(chords, beats.form);

  // A beat has no length of its own, so it lasts until the next.
  std::vector<HeardNote> notes;
  double end_s = beats.length_s;
  std::ranges::reverse(chords);
  for (const Chord& chord : chords) {
    for (const Beat& beat : chord) {
      if (beat.amplitude() < faintest) continue;
      notes.push_back({std::max(beat.time_s, 0.0), end_s, hz_to_key(beat.hz), beat.amplitude(),
                       beat.amplitude()});
    }
    if (!notes.empty()) end_s = notes.back().onset_s;
  }
  return notes;
}

}  // namespace

std::optional<std::vector<HeardNote>> find_beat_notes(Passage passage) {
  std::optional<Beats> beats = pursue_beats(passage);
  if (!beats) return std::nullopt;
  const std::optional<Beats> second = pursue_second_part(passage, *beats);
  std::vector<HeardNote> notes = notes_of(*beats);
  if (second) {
    for (const HeardNote& note : notes_of(*second)) notes.push_back(note);
  }
  return notes;
}

}  // namespace beatsynth
