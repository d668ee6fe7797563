// What the heading of a column of notes means, in any spelling: "OnsetTime", "duration (ms)".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/text/units.hpp"

namespace beatsynth {

enum class Role : std::uint8_t {
  unknown,
  /// A row's number.
  index,
  /// Any number of cells.
  bends,
  phase,
  onset,
  /// "time" or "beat": an onset, unless the values say otherwise.
  time,
  end,
  length,
  /// A unit of time alone: a length, unless the other columns say otherwise.
  span,
  pitch,
  gain,
};

struct Heading {
  std::string text;
  Role role = Role::unknown;
  Unit unit = Unit::none;
  /// It has no word that is not understood.
  bool is_plain = false;
};

Heading read_heading(std::string text);

Dimension dimension_of(Role role);

/// The unit that a cell such as "[ms]" gives to a column with that role.
Unit unit_in(std::string_view cell, Role role);

}  // namespace beatsynth
