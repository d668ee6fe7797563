// Version 1.0's mono table. New code calls synthesize instead, which these calls copy to and from.
#pragma once

#include "beatsynth/score.hpp"
#include "beatsynth/synthesis.hpp"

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

/// SynthesisOptions describes the members, but build_table needs the seconds and the cosines.
struct TableOptions {
  double seconds = 0;
  std::int64_t cosines_per_note = 0;
  int rate_hz = default_rate_hz;
  bool exact_pitch = false;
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

class CosineBank final : public Bank {
 public:
  explicit CosineBank(const PhasorTable& table);
};

}  // namespace beatsynth
