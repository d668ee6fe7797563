// Dynamic marks and hairpins as velocities.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

/// The ABC standard's velocities: mf is 90, and its neighbours lie 15 apart.
inline constexpr double mezzo_forte = 90;
inline constexpr double dynamic_step = 15;

/// The marks that "pp", "sfz", "fp" or "cresc." stands for. None for another word.
std::vector<Mark> dynamic_marks(std::string_view word, double at);

/// The velocities of one voice, on its top staff or on the others.
class Dynamics {
 public:
  /// From one velocity to another. It stays at `to` after its end.
  struct Ramp {
    double start;
    double end;
    double from;
    double to;

    [[nodiscard]] double at(double place) const;
  };

  /// The marks' places count from the start of the sheet.
  Dynamics(std::vector<Mark> marks, bool of_lower_staves);

  [[nodiscard]] double velocity_at(double place) const;
  /// The ramp that holds at the start, and those that begin before the end.
  [[nodiscard]] std::span<const Ramp> ramps(double start, double end) const;
  [[nodiscard]] bool has_marks() const { return ramps_.size() > 1; }

 private:
  std::vector<Ramp> ramps_;
  std::vector<Mark> accents_;
};

}  // namespace beatsynth::sheet
