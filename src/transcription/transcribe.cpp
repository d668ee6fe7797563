#include "transcription/transcribe.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {
namespace {

// Passages overlap by two margins, and each contributes the notes that start between its own.
constexpr int passage_s = 40;
constexpr int margin_s = 2;
constexpr double same_onset_s = 0.05;
constexpr double min_tuning_agreement = 0.6;
constexpr double notable_tuning = 0.15;
// The least gain of a note. Without it, a passage that holds only background noise would add notes.
constexpr double faintest_note = 0.002;
// After beats, a passage below this share of the loudest beat holds only their side lobes.
constexpr double side_lobe_level = 0.1;

bool is_below(Passage passage, double level) {
  return std::ranges::all_of(passage, [&](float sample) { return std::abs(sample) < level; });
}

class Listener {
 public:
  explicit Listener(int threads) : threads_(threads) {}

  std::vector<HeardNote> find_notes(Passage passage) {
    if (auto beats = find_beat_notes(passage)) {
      for (const HeardNote& beat : *beats) loudest_beat_ = std::max(loudest_beat_, beat.amplitude);
      return *beats;
    }
    if (is_below(passage, side_lobe_level * loudest_beat_ + silent_amplitude)) return {};
    loudest_beat_ = 0;
    return find_played_notes(passage, threads_);
  }

 private:
  int threads_;
  double loudest_beat_ = 0;
};

// Keeps the surest `voices` of the notes that start together. The result is in order of time.
void keep_surest(std::vector<HeardNote>& notes, std::ptrdiff_t voices) {
  std::ranges::stable_sort(notes, {}, &HeardNote::onset_s);
  std::vector<HeardNote> kept;
  for (auto first = notes.begin(); first != notes.end();) {
    const auto end = std::find_if(first, notes.end(), [&](const HeardNote& note) {
      return note.onset_s > first->onset_s + same_onset_s / 2;
    });
    std::ranges::stable_sort(first, end, std::greater{}, &HeardNote::sureness);
    kept.insert(kept.end(), first, first + std::min(end - first, voices));
    first = end;
  }
  notes = std::move(kept);
}

// Adds the notes of the reader's passage, but for those that start in a margin that it shares.
void join_passage(std::vector<HeardNote>& notes, const std::vector<HeardNote>& heard,
                  const PassageReader& reader) {
  const auto start_s = static_cast<double>(reader.start_s());
  const double keep_before_s = passage_s - (reader.is_last() ? 0 : margin_s);
  // The earlier notes that reach into this passage.
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    if (notes[i].end_s > start_s) open.push_back(i);
  }
  for (HeardNote note : heard) {
    if (note.onset_s >= keep_before_s) continue;
    const bool in_margin = !reader.is_first() && note.onset_s < margin_s - same_onset_s;
    note.onset_s += start_s;
    note.end_s += start_s;
    const auto found = std::find_if(open.rbegin(), open.rend(), [&](std::size_t i) {
      return std::abs(notes[i].key - note.key) < 0.5 && notes[i].end_s > note.onset_s &&
             notes[i].onset_s < note.onset_s + same_onset_s;
    });
    HeardNote* const same = found == open.rend() ? nullptr : &notes[*found];
    if (same && (in_margin || note.onset_s - same->onset_s <= same_onset_s)) {
      // Only a note that ran to the end of its passage was cut short.
      if (same->end_s > start_s + 2 * margin_s - same_onset_s)
        same->end_s = std::max(same->end_s, note.end_s);
    } else if (!in_margin) {
      if (same) same->end_s = note.onset_s;
      notes.push_back(note);
    }
  }
}

double in_thousandths(double value) { return std::round(1000 * value) / 1000; }

Piece piece_of(const std::vector<HeardNote>& notes, double tuning, double length_s) {
  const double loudest = std::ranges::max(notes, {}, &HeardNote::amplitude).amplitude;
  std::vector<Note> kept;
  for (const HeardNote& note : notes) {
    if (note.amplitude < faintest_note * loudest) continue;
    const double onset_s = in_thousandths(note.onset_s);
    kept.push_back({onset_s, std::round(note.key - tuning),
                    std::min(in_thousandths(note.end_s - onset_s), length_s - onset_s),
                    in_thousandths(note.amplitude / loudest)});
  }
  std::ranges::sort(kept, {}, [](const Note& note) { return std::pair(note.onset_s, note.key); });
  return plain_piece(kept, length_s);
}

}  // namespace

Piece transcribe(Recording& recording, const ReadOptions& options, const Warn& warn) {
  PassageReader reader(recording, passage_rate_hz, passage_s, 2 * margin_s, range_to_hear(options),
                       options.progress);
  Listener listener(options.threads);
  std::vector<HeardNote> notes;
  bool has_sound = false;
  while (reader.next()) {
    has_sound = has_sound || !is_below(reader.samples(), silent_amplitude);
    std::vector<HeardNote> heard = listener.find_notes(reader.samples());
    keep_surest(heard, options.voices);
    join_passage(notes, heard, reader);
  }
  if (notes.empty()) {
    throw Error(recording.name() + ": no notes found in " +
                    (options.listening_range ? "that part of " : "") + "the recording",
                {has_sound ? Remedy::read_as_peaks : Remedy::none});
  }

  TuningVote vote;
  for (const HeardNote& note : notes) vote.add(note.key, 1);
  const double tuning = vote.tuning(min_tuning_agreement);
  if (options.warns_of_tuning && std::abs(tuning) > notable_tuning) {
    warn({formatted("{}: the recording is {:+.0f} cents from A440", recording.name(), 100 * tuning),
          {Remedy::set_a4, key_to_hz(a4_key + tuning)}});
  }
  return piece_of(notes, tuning, reader.length_s());
}

}  // namespace beatsynth
