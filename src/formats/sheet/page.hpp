// A Page is a sheet laid out straight through, without repeats. Tempo and loudness belong to places
// on it, so music that is played again is played as it was the first time.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "formats/sheet/dynamics.hpp"
#include "formats/sheet/sheet.hpp"
#include "formats/sheet/tempo_plan.hpp"

namespace beatsynth::sheet {

/// Rounds to a grid that holds all common tuplets, so that three thirds make exactly one.
double on_grid(double quarters);

class Page {
 public:
  /// A given tempo replaces the marks, unless the sheet is interpreted.
  Page(const Sheet& sheet, std::optional<double> tempo_bpm);

  /// The place where each measure starts.
  [[nodiscard]] const std::vector<double>& starts(std::size_t passage, std::size_t voice) const {
    return starts_[passage][voice];
  }
  [[nodiscard]] const Dynamics& dynamics(std::size_t voice, int staff) const {
    return dynamics_[2 * voice + (staff > 1 ? 1 : 0)];
  }
  /// The tempo that holds at the start, and the changes before the end.
  [[nodiscard]] std::span<const Tempo> tempos(double start, double end) const {
    return holding_within(tempos_, &Tempo::at, start, end);
  }
  /// The same for the swing.
  [[nodiscard]] std::span<const Direction> swings(double start, double end) const {
    return holding_within(swings_, &Direction::at, start, end);
  }
  [[nodiscard]] bool is_interpreted() const { return is_interpreted_; }

 private:
  void add_directions(const Measure& measure, double start, std::vector<TempoWord>& words);

  bool is_interpreted_;
  std::vector<std::vector<std::vector<double>>> starts_;
  /// Two for each voice: one for its top staff, and one for the others.
  std::vector<Dynamics> dynamics_;
  std::vector<Tempo> tempos_;
  std::vector<Direction> swings_;
};

}  // namespace beatsynth::sheet
