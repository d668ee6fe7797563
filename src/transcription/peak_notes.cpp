// Turns any sound into a score, which lists its strongest partials in each short step of time.
#include "transcription/transcribe.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "music/pitch.hpp"
#include "transcription/passage.hpp"
#include "transcription/spectral_peaks.hpp"

namespace beatsynth {
namespace {

// The rates hold a whole number of samples in a step.
constexpr int least_peak_rate_hz = 8000;
constexpr int most_peak_rate_hz = 40'000;
constexpr int peak_passage_s = 20;
constexpr int peak_overlap_s = 2;
// A beat's cosines must lie above 0 Hz.
constexpr double lowest_peak_hz = 1.025 / peak_step_s;
// Relative to the loudest peak: less would print as 0.
constexpr double faintest_gain = 1e-5;

double rounded(double value, double parts) { return std::round(value * parts) / parts; }

}  // namespace

Piece list_peaks(Recording& recording, int count, const ReadOptions& options) {
  const TimeRange range = range_to_hear(options);
  const auto check_length = [&](double end_s) {
    const double seconds = std::min(end_s, range.end_s) - range.start_s;
    if (seconds * peak_steps_per_s * count <= limits::max_notes) return;
    throw Error(formatted("{}: with {} a step, the limit of {} notes allows {} s; ask for fewer",
                          recording.name(), counted(count, "peak"), limits::max_notes,
                          limits::max_notes / peak_steps_per_s / count));
  };
  if (recording.stated_frames() != INT64_MAX)
    check_length(static_cast<double>(recording.stated_frames()) / recording.rate_hz());
  const int rate_hz = std::clamp(recording.rate_hz() / peak_steps_per_s * peak_steps_per_s,
                                 least_peak_rate_hz, most_peak_rate_hz);
  const int hop = rate_hz / peak_steps_per_s;
  PassageReader reader(recording, rate_hz, peak_passage_s, peak_overlap_s, range, options.progress);
  PeakMeter meter(2 * hop, rate_hz, lowest_peak_hz, rate_hz / 2.0 - lowest_peak_hz);
  std::vector<Note> peaks;
  std::int64_t step = 0;
  while (reader.next()) {
    if (reader.is_first()) step = reader.start_s() * peak_steps_per_s;
    const auto end = std::ssize(reader.samples()) - (reader.is_last() ? 0 : hop);
    for (int middle = static_cast<int>(step - reader.start_s() * peak_steps_per_s) * hop;
         middle < end; middle += hop, ++step) {
      const double onset_s = static_cast<double>(step) / peak_steps_per_s;
      if (onset_s + peak_step_s <= range.start_s || onset_s >= range.end_s) continue;
      for (const SpectralPeak& peak :
           meter.strongest(reader.samples(), middle - hop, 2 * hop, count)) {
        peaks.push_back({onset_s, rounded(hz_to_key(peak.hz), 1e4), peak_step_s, peak.amplitude});
      }
    }
    check_length(static_cast<double>(step) * peak_step_s);
  }
  if (peaks.empty())
    throw Error(formatted("{}: {}the recording is silent", recording.name(),
                          options.listening_range ? "that part of " : ""));

  const double loudest = std::ranges::max(peaks, {}, &Note::gain).gain;
  std::erase_if(peaks, [&](const Note& note) { return note.gain < faintest_gain * loudest; });
  for (Note& note : peaks) note.gain = rounded(note.gain / loudest, 10 / faintest_gain);
  return plain_piece(peaks, reader.length_s());
}

}  // namespace beatsynth
