// What makes a steady tone move: jitter, vibrato and a resonant body (Dubnov and Rodet).
#pragma once

#include "beatsynth/synthesis.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

struct Jitter {
  /// Whether one noise moves all the partials of a note, or each has its own.
  bool synchronous = true;
  /// The standard deviation of the fundamental's phase. Partial k has k times as much.
  double depth_rad = 0.6;
  /// Random values per second.
  double rate_hz = 160;
  std::uint64_t seed = 1;
};

/// Tones with random phase modulation, as a loop. Partials that would alias are left out.
class JitteredTone final : public Sound {
 public:
  JitteredTone(const std::vector<double>& pitches_hz, const Timbre& timbre, Timing timing,
               const Jitter& jitter, const Warn& warn, const Progress& progress = {});

  [[nodiscard]] Timing timing() const override { return timing_; }
  [[nodiscard]] bool loops() const override { return true; }
  [[nodiscard]] Reader reader() const override;

 private:
  class Cursor;

  struct Voice {
    Phase step;
    Phase phase;
    float amplitude;
    double depth_turns;
    /// Where its random values start.
    std::size_t first_knot;
  };

  Timing timing_;
  /// The random values in one loop.
  std::int64_t knots_ = 0;
  std::vector<float> noise_;
  std::vector<Voice> voices_;
};

/// A periodic swing of the pitch.
struct Vibrato {
  /// How far the pitch swings to either side.
  double depth_cents = 0;
  /// Rounded to whole cycles in the loop, and at least one.
  double rate_hz = 5.5;
};

/// Replaces each cosine of a mono table that loops by its sidebands.
Table with_vibrato(const Table& table, const Vibrato& vibrato, const Progress& progress = {});

/// Filters the table by a bank of narrow resonances at random frequencies.
Table through_body(Table table, std::uint64_t seed, const Progress& progress = {});

}  // namespace beatsynth
