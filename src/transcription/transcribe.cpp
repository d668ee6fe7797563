#include "transcription/transcribe.hpp"

#include <algorithm>
#include <cmath>

#include "audio/resampler.hpp"
#include "core/format.hpp"
#include "core/phase.hpp"
#include "core/pitch.hpp"
#include "transcription/beat_notes.hpp"
#include "transcription/struck_notes.hpp"
#include "transcription/sung_notes.hpp"

namespace beatsynth {
namespace {

// Passages overlap by two margins, and each contributes the notes that start between its own.
constexpr int passage_steps = 4000;
constexpr int margin_steps = 200;
constexpr int same_onset_steps = 5;
// How closely the notes must agree on a tuning; singers do not.
constexpr double min_tuning_agreement = 0.6;
constexpr double notable_tuning = 0.15;

std::vector<HeardNote> find_notes(std::span<const float> samples, int voices) {
  const Passage passage(samples);
  if (auto notes = find_beat_notes(passage, voices)) return *notes;
  if (auto notes = find_sung_notes(passage)) return *notes;
  return find_struck_notes(passage, voices);
}

// `heard` counts from the step `start`, and only its notes before `keep_before` are new.
void join_passage(std::vector<HeardNote>& notes, const std::vector<HeardNote>& heard, int start,
                  int keep_before) {
  const auto known = std::ssize(notes);
  for (HeardNote note : heard) {
    if (note.onset >= keep_before) continue;
    const bool in_margin = start > 0 && note.onset < margin_steps - same_onset_steps;
    note.onset += start;
    note.end += start;
    const auto same = std::find_if(notes.rend() - known, notes.rend(), [&](const HeardNote& other) {
      return std::abs(other.key - note.key) < 0.5 && other.end > note.onset;
    });
    if (same != notes.rend() &&
        (in_margin || std::abs(same->onset - note.onset) <= same_onset_steps)) {
      // Only a note that ran to the end of its passage was cut short.
      if (same->end >= start + 2 * margin_steps) same->end = std::max(same->end, note.end);
    } else if (!in_margin) {
      if (same != notes.rend() && same->onset < note.onset) same->end = note.onset;
      notes.push_back(note);
    }
  }
}

// In half steps from A440.
double tuning_of(const std::vector<HeardNote>& notes) {
  std::complex<double> sum;
  for (const HeardNote& note : notes) sum += unit_phasor(note.key);
  return std::abs(sum) > min_tuning_agreement * static_cast<double>(notes.size())
             ? std::arg(sum) / two_pi
             : 0;
}

}  // namespace

Score transcribe(Recording& recording, const ScoreOptions& options, const Warn& warn) {
  constexpr std::size_t passage_samples = std::size_t{passage_steps} * step_samples;
  constexpr int advance_steps = passage_steps - 2 * margin_steps;
  Resampler resampler([&](std::span<float> block) { return recording.read(block); },
                      recording.rate_hz(), passage_rate_hz);
  std::vector<float> samples;
  std::vector<HeardNote> notes;
  for (int start = 0;; start += advance_steps) {
    resampler.fill(samples, passage_samples);
    if (samples.empty()) break;
    const bool is_last = samples.size() < passage_samples;
    join_passage(notes, find_notes(samples, options.voices), start,
                 passage_steps - (is_last ? 0 : margin_steps));
    if (is_last) break;
    samples.erase(samples.begin(), samples.begin() + std::ptrdiff_t{advance_steps} * step_samples);
    if (options.progress) {
      options.progress(std::min(1.0, static_cast<double>(resampler.frames_read()) /
                                         static_cast<double>(recording.stated_frames())));
    }
  }
  if (notes.empty()) throw Error(recording.name() + ": no notes found in the recording");

  const double tuning = tuning_of(notes);
  if (std::abs(tuning) > notable_tuning) {
    warn(formatted("{}: the recording is {:+.0f} cents from A440; --a4 {:.1f} keeps its tuning",
                   recording.name(), 100 * tuning, key_to_hz(a4_key + tuning)));
  }
  const double loudest = std::ranges::max(notes, {}, &HeardNote::amplitude).amplitude;
  Score score{{}, static_cast<double>(resampler.frames_read()) / recording.rate_hz()};
  for (const HeardNote& note : notes) {
    const double onset_s = note.onset * step_s;
    const double gain = std::max(0.001, std::round(1000 * note.amplitude / loudest) / 1000);
    score.notes.push_back({onset_s, std::round(note.key - tuning),
                           std::min((note.end - note.onset) * step_s, score.length_s - onset_s),
                           gain});
  }
  return score;
}

}  // namespace beatsynth
