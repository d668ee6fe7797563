// A recording is transcribed in passages of some seconds. These functions find one passage's notes.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

#include "audio/read/mono_stream.hpp"
#include "audio/read/recording.hpp"
#include "beatsynth/piece.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

inline constexpr int passage_rate_hz = 16000;
/// Far below the last bit of a 24-bit file.
inline constexpr double silent_amplitude = 1e-10;

using Passage = std::span<const float>;

inline double seconds_of(Passage passage) {
  return static_cast<double>(passage.size()) / passage_rate_hz;
}

/// A note in a passage. The key is as measured, not rounded.
struct HeardNote {
  double onset_s = 0;
  double end_s = 0;
  double key = 0;
  double amplitude = 0;
  /// The confidence in the note. Where too many start together, the least sure ones are dropped.
  double sureness = 0;
};

/// Finds notes that are Risset beats. Returns nothing unless the passage is made of those.
std::optional<std::vector<HeardNote>> find_beat_notes(Passage passage);

/// Finds the notes of instruments and voices. One that already sounds starts with the passage.
std::vector<HeardNote> find_played_notes(Passage passage, int threads);

/// A recording in overlapping passages, so that memory does not grow with its length.
class PassageReader {
 public:
  /// Reads only the passages that cover `range` without their margins, which are half of the
  /// overlap each. The recording and the callback, which may be empty, must outlive the reader.
  PassageReader(Recording& recording, int rate_hz, int passage_s, int overlap_s, TimeRange range,
                const Progress& progress);

  /// Goes to the first passage or the next, if there is one. Throws Error if the recording ends
  /// before the range starts.
  bool next();

  [[nodiscard]] std::span<const float> samples() const { return samples_; }
  [[nodiscard]] std::int64_t start_s() const { return start_s_; }
  [[nodiscard]] bool is_first() const { return start_s_ == first_s_; }
  [[nodiscard]] bool is_last() const { return samples_.size() < size_; }
  /// How far the recording has been read: its length, after the last passage.
  [[nodiscard]] double length_s() const;

 private:
  Recording& recording_;
  const Progress& progress_;
  Resampler resampler_;
  std::size_t size_;
  std::ptrdiff_t rate_hz_;
  int advance_s_;
  double margin_s_;
  TimeRange range_;
  std::int64_t first_s_;
  std::int64_t start_s_;
  std::int64_t skipped_frames_ = 0;
  std::vector<float> samples_;
};

// How far a recording's pitches lie from the keys of A440.

class TuningVote {
 public:
  void add(double key, double weight) {
    sum_ += weight * unit_phasor(key);
    weights_ += weight;
  }

  /// The offset in half steps, or 0 if the pitches agree less than this (0 to 1), as singers' do.
  [[nodiscard]] double tuning(double min_agreement) const {
    return std::abs(sum_) > min_agreement * weights_ ? std::arg(sum_) / two_pi : 0;
  }

 private:
  std::complex<double> sum_;
  double weights_ = 0;
};

}  // namespace beatsynth
