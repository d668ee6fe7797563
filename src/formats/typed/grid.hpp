// The rows of a drum grid, which sound together.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "formats/typed/script.hpp"

namespace beatsynth::typed {

/// The factors on a note's velocity, whose square is its gain.
inline constexpr double accent_factor = 1.25;
inline constexpr double ghost_factor = 0.7;

struct Grid {
  struct Line {
    std::vector<double> keys;
    std::uint32_t part = 0;
    Place place{};
    /// One of x, X, o and the dot for each sixteenth.
    std::string steps{};
  };

  std::vector<Line> lines;
  std::set<double> all_keys;
  /// The counts of sixteenths after which some line has a bar line, with its place.
  std::map<std::size_t, Place> bar_lines;

  [[nodiscard]] bool has_any_of(const std::vector<double>& keys) const;
  /// The sixteenths of the longest line.
  [[nodiscard]] std::size_t length() const;
  /// What all lines strike on one sixteenth, of which the last has that `length`; or else a rest.
  [[nodiscard]] std::vector<Step> steps_at(std::size_t sixteenth, double length) const;
};

}  // namespace beatsynth::typed
