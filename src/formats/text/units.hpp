// The units that people write in headings and after numbers.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace beatsynth {

enum class Unit : std::uint8_t {
  none,

  seconds,
  milliseconds,
  microseconds,
  minutes,
  beats,
  sixteenths,
  /// Ticks, samples, steps and the like, whose length is not known.
  counts,

  key,
  half_steps,
  hertz,
  kilohertz,
  cents,

  linear,
  decibels,
  percent,
  velocity,
  /// From 0 to 1. No word names it.
  velocity_share,
  radians,
  degrees,
  turns,
};

enum class Dimension : std::uint8_t { none, time, pitch, gain, phase };

Dimension dimension_of(Unit unit);
/// In any letter case; `none` for other words.
Unit unit_of(std::string_view word);
/// Nothing for a unit that depends on a tempo or a rate, or is no time.
std::optional<double> seconds_in(Unit unit);

struct Measure {
  std::string_view number;
  Unit unit = Unit::none;
};

/// Parts "0.5 s" or "440Hz". A cell without a unit stays whole.
Measure split_unit(std::string_view cell);

/// Makes one cell of each number and its unit where only blanks part them. All view one text.
void join_units(std::vector<std::string_view>& cells);

}  // namespace beatsynth
