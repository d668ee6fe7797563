// A piece's time in ticks, and the first track of its file: title, tempo, metre and loop.
#pragma once

#include <cstdint>
#include <string>

#include "beatsynth/piece.hpp"

namespace beatsynth::midi {

/// Counts in the piece's own quarter notes, so that its notes lie on a sequencer's grid. A piece
/// without a tempo, or with one that MIDI cannot state, counts in half seconds.
class Ticks {
 public:
  Ticks(const Piece& piece, const Warn& warn);

  [[nodiscard]] int per_quarter() const { return per_quarter_; }
  [[nodiscard]] std::int64_t at(double time_s) const { return of(position_at(time_s)); }
  [[nodiscard]] std::int64_t end() const { return end_; }

  [[nodiscard]] std::string tempo_track(const Piece& piece, bool marks_loop) const;

 private:
  [[nodiscard]] double position_at(double time_s) const;
  [[nodiscard]] std::int64_t of(double position) const;

  /// Those that hold within the piece. The first is at its start.
  std::vector<TempoMap::Tempo> tempos_;
  std::vector<BarRun> bar_runs_;
  int per_quarter_ = 0;
  std::int64_t end_ = 0;
};

}  // namespace beatsynth::midi
