// The notes of instruments and voices.
#include "transcription/passage.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/kernels/dispatch.hpp"
#include "music/pitch.hpp"
#include "transcription/network.hpp"
#include "transcription/spectral_peaks.hpp"

namespace beatsynth {
namespace {

// Silence before the passage, against which its first notes rise.
constexpr int lead_samples = passage_rate_hz / 5;
constexpr int longest_look = passage_rate_hz / 4;
constexpr int shortest_look = passage_rate_hz / 16;
constexpr double top_partial_hz = 7500;
constexpr std::size_t tuning_peaks = 4;
constexpr double min_peak_agreement = 0.5;
constexpr std::size_t note_peaks = 60;
constexpr int note_harmonics = 8;
// The harmonics that tell the pitch. Higher ones drift sharp on a stiff string.
constexpr int pitch_harmonics = 4;
// In half steps: how far a partial may lie from its place, and how far a note's key may be moved.
// The second limit keeps the network's key even if the whole recording's tuning differs a little.
constexpr double partial_reach = 0.9;
constexpr double most_detuning = 0.3;
// A note that starts this close to the end is the blurred attack of a loop's first note.
constexpr double shortest_last_note_s = 0.06;

double tuning_of_partials(Passage passage, PeakMeter& meter) {
  TuningVote vote;
  for (int first = 0; first < std::ssize(passage); first += longest_look) {
    for (const SpectralPeak& peak : meter.strongest(passage, first, longest_look, tuning_peaks))
      vote.add(hz_to_key(peak.hz), peak.amplitude);
  }
  return vote.tuning(min_peak_agreement);
}

// Sets the amplitude and the exact key from the partials after the onset.
void measure_note(Passage passage, PeakMeter& meter, HeardNote& note) {
  const auto samples = [](double seconds) { return static_cast<int>(seconds * passage_rate_hz); };
  const int look = std::clamp(samples(note.end_s - note.onset_s), shortest_look, longest_look);
  // Few lengths, since each needs a window of its own.
  const int length = look / shortest_look * shortest_look;
  double power = 0;
  double pitch_weight = 0;
  double offset = 0;
  for (const SpectralPeak& peak :
       meter.strongest(passage, samples(note.onset_s) - length / 8, length, note_peaks)) {
    const double harmonic = std::max(1.0, std::round(peak.hz / key_to_hz(note.key)));
    const double off = hz_to_key(peak.hz / harmonic) - note.key;
    if (harmonic > note_harmonics || std::abs(off) > partial_reach / std::sqrt(harmonic)) continue;
    power += peak.amplitude * peak.amplitude;
    if (harmonic > pitch_harmonics) continue;
    offset += peak.amplitude * off;
    pitch_weight += peak.amplitude;
  }
  note.amplitude = std::sqrt(power);
  if (pitch_weight > 0)
    note.key += std::clamp(offset / pitch_weight, -most_detuning, most_detuning);
}

}  // namespace

std::vector<HeardNote> find_played_notes(Passage passage, int threads) {
  PeakMeter meter(longest_look, passage_rate_hz, lowest_audible_hz, top_partial_hz);
  const double tuning = tuning_of_partials(passage, meter);
  std::vector<float> padded(lead_samples);
  padded.insert(padded.end(), passage.begin(), passage.end());
  std::vector<HeardNote> notes =
      read_marked_notes(mark_notes(KeyImage(padded, tuning), threads, best_kernels()));

  const double lead_s = 1.0 * lead_samples / passage_rate_hz;
  for (HeardNote& note : notes) {
    note.onset_s = std::max(note.onset_s - lead_s, 0.0);
    note.end_s -= lead_s;
    note.key += tuning;
    measure_note(passage, meter, note);
  }
  std::erase_if(notes, [&](const HeardNote& note) {
    return note.amplitude == 0 || note.end_s <= note.onset_s ||
           note.onset_s > seconds_of(passage) - shortest_last_note_s;
  });
  return notes;
}

}  // namespace beatsynth
