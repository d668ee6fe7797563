#include "transcription/struck_notes.hpp"

#include <algorithm>
#include <cmath>

#include "core/pitch.hpp"
#include "core/spectrometer.hpp"
#include "transcription/onsets.hpp"
#include "transcription/pitches.hpp"

namespace beatsynth {
namespace {

constexpr int spectrum_size = 8192;
// In steps: the stretch after an onset whose spectrum is searched for pitches.
constexpr int shortest_look = 9;
constexpr int longest_look = 30;
// A weaker onset may be part of this one's attack, and does not end the look.
constexpr double rival_strength = 0.4;
constexpr double min_struck_level = 0.03;
constexpr double min_rise = 0.25;
constexpr double min_restrike_rise = 0.35;
// Without a sharp attack, a held note that swells again is most likely beating.
constexpr double sharp_strength = 0.2;
constexpr double min_soft_restrike_rise = 0.6;
constexpr double min_restrike_strength = 0.1;
constexpr int min_restrike_steps = 10;
constexpr double highest_thump_hz = 250;
constexpr double thump_decay_per_s = 8;
constexpr int thump_steps = 16;
// Of a look, which would be mostly the noise of the attack.
constexpr double skipped_share = 0.05;
// Half the fine window: the last spectrum that the onset does not reach.
constexpr int before_steps = 4;
constexpr int attack_steps = 12;
constexpr double end_level = 0.07;

int look_steps(std::span<const Onset> onsets) {
  for (const Onset& next : onsets.subspan(1)) {
    const int distance = next.step - onsets[0].step;
    if (distance >= longest_look) break;
    if (next.strength > rival_strength * onsets[0].strength)
      return std::max(distance, shortest_look);
  }
  return longest_look;
}

double amplitude_at(const Passage& passage, const Pitch& pitch, int step) {
  double power = 0;
  for (const double hz : pitch.partials_hz) power += std::pow(passage.fine.at(step, hz), 2);
  return std::sqrt(power);
}

// The share of the partials' level after the onset that was not there just before it. Square roots
// give each partial a say, since some are shared with other notes.
double rise_of(const Passage& passage, const Pitch& pitch, int onset, int look) {
  double gained = 0;
  double total = 0;
  for (const double hz : pitch.partials_hz) {
    float before = passage.fine.at(onset, hz);
    for (int step = onset - before_steps; step <= onset + 1; ++step)
      before = std::min(before, passage.fine.at(step, hz));
    float after = before;
    for (int step = onset + 2; step <= onset + std::min(attack_steps, look - 4); ++step)
      after = std::max(after, passage.fine.at(step, hz));
    const double weight = std::sqrt(after / hz);
    if (after > 0) gained += weight * (1 - before / after);
    total += weight;
  }
  return total > 0 ? gained / total : 0;
}

// The knock of an attack dies within a fraction of a second; a low string does not.
bool is_thump(const Passage& passage, const Pitch& pitch, int onset, int look) {
  if (pitch.hz > highest_thump_hz) return false;
  const double hz = pitch.partials_hz[0];
  const int span = std::min(look - 3, thump_steps);
  return span > 8 &&
         passage.fine.at(onset + span, hz) <
             passage.fine.at(onset + 4, hz) * std::exp(-thump_decay_per_s * (span - 4) * step_s);
}

HeardNote follow_note(const Passage& passage, const Pitch& pitch, int onset) {
  HeardNote note{onset, onset + 1, hz_to_key(pitch.hz), 0};
  double loudest_fundamental = 0;
  for (; note.end < passage.steps(); ++note.end) {
    const double amplitude = amplitude_at(passage, pitch, note.end);
    const double fundamental = passage.fine.at(note.end, pitch.partials_hz[0]);
    if (note.end - onset <= longest_look) {
      note.amplitude = std::max(note.amplitude, amplitude);
      loudest_fundamental = std::max(loudest_fundamental, fundamental);
    }
    if (amplitude < end_level * note.amplitude || fundamental < end_level / 2 * loudest_fundamental)
      break;
  }
  return note;
}

struct Struck {
  HeardNote note;
  double strength;
};

class NoteFinder {
 public:
  NoteFinder(const Passage& passage, int voices) : passage_(passage), voices_(voices) {}

  void look_at(const Onset& onset, int look) {
    const int skip = static_cast<int>(look * skipped_share * step_samples);
    const auto spectrum = meter_.amplitudes(passage_.samples, onset.step * step_samples + skip,
                                            look * step_samples - skip);
    if (std::ranges::max(spectrum) < min_struck_level * passage_.surrounding_levels[onset.step])
      return;
    std::vector<Pitch> pitches = find_pitches(spectrum, meter_.bin_hz());
    std::ranges::stable_sort(pitches, std::greater{}, &Pitch::salience);
    int started = 0;
    for (const Pitch& pitch : pitches) {
      if (started < voices_ && try_to_start(pitch, onset, look)) ++started;
    }
  }

  [[nodiscard]] std::vector<HeardNote> notes() const {
    std::vector<HeardNote> notes(struck_.size());
    std::ranges::transform(struck_, notes.begin(), &Struck::note);
    return notes;
  }

 private:
  bool try_to_start(const Pitch& pitch, const Onset& onset, int look) {
    const double key = hz_to_key(pitch.hz);
    const auto held = std::find_if(struck_.rbegin(), struck_.rend(), [&](const Struck& other) {
      return other.note.end > onset.step && std::abs(other.note.key - key) < 0.5;
    });
    const double rise = rise_of(passage_, pitch, onset.step, look);
    if (held == struck_.rend()) {
      if (rise < min_rise || is_thump(passage_, pitch, onset.step, look)) return false;
    } else {
      const bool is_sharp = onset.strength > sharp_strength;
      if (rise < (is_sharp ? min_restrike_rise : min_soft_restrike_rise) ||
          onset.strength < min_restrike_strength * held->strength ||
          is_thump(passage_, pitch, onset.step, look))
        return false;
      if (onset.step - held->note.onset < min_restrike_steps) return false;
      held->note.end = onset.step;
    }
    struck_.push_back({follow_note(passage_, pitch, onset.step), onset.strength});
    return true;
  }

  const Passage& passage_;
  int voices_;
  Spectrometer meter_{spectrum_size, passage_rate_hz};
  std::vector<Struck> struck_;
};

}  // namespace

std::vector<HeardNote> find_struck_notes(const Passage& passage, int voices) {
  const std::vector<Onset> onsets = find_onsets(passage);
  NoteFinder finder(passage, voices);
  for (std::span rest = onsets; !rest.empty(); rest = rest.subspan(1))
    finder.look_at(rest[0], look_steps(rest));
  return finder.notes();
}

}  // namespace beatsynth
