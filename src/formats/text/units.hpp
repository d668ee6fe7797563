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
  /// A velocity from 0 to 1. No word names this unit; it is told from the values.
  velocity_share,
  radians,
  degrees,
  turns,
};

enum class Dimension : std::uint8_t { none, time, pitch, gain, phase };

Dimension dimension_of(Unit unit);
/// The unit that a word names, in any letter case, or `none`.
Unit unit_of(std::string_view word);
/// The seconds in one unit. Nothing if that depends on a tempo or a rate, or the unit is no time.
inline std::optional<double> seconds_in(Unit unit) {
  if (unit == Unit::seconds) return 1;
  if (unit == Unit::milliseconds) return 1e-3;
  if (unit == Unit::microseconds) return 1e-6;
  if (unit == Unit::minutes) return 60;
  return std::nullopt;
}

struct Measure {
  std::string_view number;
  Unit unit = Unit::none;
};

/// Splits "0.5 s" or "440Hz" into number and unit. A cell without a unit stays whole.
Measure split_unit(std::string_view cell);
/// Whether it is a number, with or without a unit.
bool is_amount(std::string_view cell);

/// Joins each number with a unit that follows it after blanks. All cells must point into one text.
void join_units(std::vector<std::string_view>& cells);

}  // namespace beatsynth
