// A piece of music as a table of cosines that never change, and the sound of such a table.
#pragma once

#include <complex>
#include <cstdint>
#include <memory>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/score.hpp"
#include "beatsynth/sound.hpp"
#include "beatsynth/timbre.hpp"

namespace beatsynth {

/// |phasor| * cos(2 pi * cycles * frame / frames + arg(phasor))
struct Cosine {
  /// Cycles in the whole sound. In a loop this is a whole number: the cosine's bin.
  double cycles = 0;
  std::complex<double> phasor;
};

struct PhasorTable {
  Timing timing;
  bool loops = true;
  /// In rising order, above 0 Hz and below half the sample rate.
  std::vector<Cosine> cosines;

  [[nodiscard]] double frequency_hz(const Cosine& cosine) const {
    return cosine.cycles * timing.rate_hz / static_cast<double>(timing.frames);
  }
};

/// The envelope of a note.
enum class Shape : std::uint8_t {
  /// A peak at the onset, with side lobes.
  beat,
  /// A peak at the onset, without side lobes.
  smooth,
  /// Level for the note's duration.
  hold,
  /// Decays, and is damped at the note's end.
  pluck,
};

struct TableOptions {
  /// The score is stretched to this length.
  double seconds = 0;
  std::int64_t cosines_per_note = 0;
  int rate_hz = default_rate_hz;
  /// Centres each cluster on its exact pitch instead of on bins. The sound then does not loop.
  bool exact_pitch = false;
  /// 0 takes all usable cores. The table does not depend on it.
  int threads = 0;
  Shape shape = Shape::beat;
  Timbre timbre{};
  double a4_hz = 440;
  Progress progress{};
};

/// A number of cosines per note that parts repeated notes and, in slow music, semitones, and
/// that keeps the table within its limits.
std::int64_t choose_cosines(const Score& score, const TableOptions& options);

/// Gives every note a cluster of cosines that line up at its onset, and merges equal frequencies.
PhasorTable build_table(const Score& score, const TableOptions& options,
                        const Warn& warn = ignore_warning);

/// The sum of a table's cosines, with an error below -110 dB of its peak. Its memory follows the
/// table, not the duration. Any frame may be read: the cosines go on before and after the sound.
class CosineBank final : public Sound {
 public:
  /// The table must outlive the bank and its readers.
  explicit CosineBank(const PhasorTable& table);
  /// These keep a table of their own.
  explicit CosineBank(PhasorTable&& table);
  explicit CosineBank(const PhasorTable&& table);
  /// Copies share their work. Moving copies too, so that no bank is ever left empty.
  CosineBank(const CosineBank&) = default;
  CosineBank& operator=(const CosineBank&) = default;

  [[nodiscard]] Timing timing() const override;
  /// Only if the table says so and every cosine makes whole cycles.
  [[nodiscard]] bool loops() const override;
  [[nodiscard]] Reader reader() const override;
  [[nodiscard]] std::int64_t seek_cost_frames() const override;
  /// Computes only the frames whose envelopes leave room for a new peak.
  [[nodiscard]] PeakFinder peak_finder() const override;

 private:
  struct State;

  std::shared_ptr<const State> state_;
};

}  // namespace beatsynth
