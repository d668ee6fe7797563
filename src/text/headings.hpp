// What the heading of a column of notes means, in any spelling: "OnsetTime", "duration (ms)".
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "text/row_reader.hpp"
#include "text/units.hpp"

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

/// One for each column. Where spaces part them, "length (s)" and "start time" are still one, and
/// so is "MIDI note" if there would be more than `columns`.
std::vector<Heading> read_headings(const Row& row, std::size_t columns = SIZE_MAX);

/// Whether they name a pitch and its time, and are no prose such as "Key: G, Time: 3/4".
bool name_notes(const std::vector<Heading>& headings, char separator);

/// Whether they name a frequency and an amplitude, and no time.
bool name_cosines(const std::vector<Heading>& headings);

/// The unit that a cell such as "[ms]" gives to a column with that role.
Unit unit_in(std::string_view cell, Role role);

}  // namespace beatsynth
