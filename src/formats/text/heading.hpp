// What the headings of scores and tables mean, in any spelling: "OnsetTime", "duration (ms)". Also
// reads a whole row of headings, and tells whether notes or cosines stand below it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/text/row_reader.hpp"
#include "formats/text/units.hpp"

namespace beatsynth {

enum class Role : std::uint8_t {
  unknown,
  /// A row's number.
  index,
  /// Pitch bends, which may fill any number of cells.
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

enum class Side : std::uint8_t { none, left, right };

struct Heading {
  std::string text;
  Role role = Role::unknown;
  Unit unit = Unit::none;
  /// It has no word that is not understood.
  bool is_plain = false;
  /// The channel that the heading names, in a stereo table.
  Side side = Side::none;
};

/// The column that holds one value of each row.
struct Field {
  static constexpr std::size_t absent = std::string_view::npos;

  std::size_t at = absent;
  Unit unit = Unit::none;

  explicit operator bool() const { return at != absent; }
  /// This column's cell, which is empty if the row is too short.
  [[nodiscard]] std::string_view in(const Cells& cells) const {
    return at < cells.size() ? cells[at] : std::string_view{};
  }
};

Heading read_heading(std::string text);

bool has_role(const std::vector<Heading>& headings, Role role);

Dimension dimension_of(Role role);

/// The unit that a cell such as "[ms]" gives to a column with that role.
Unit unit_in(std::string_view cell, Role role);

/// Reads one heading for each column. Where spaces separate them, "length (s)" and "start time" are
/// still one, and so is "MIDI note" if there would otherwise be more than `columns`.
std::vector<Heading> read_headings(const Row& row, std::size_t columns = SIZE_MAX);

/// Whether they name a pitch and its time, and are no prose such as "Key: G, Time: 3/4".
bool name_notes(const std::vector<Heading>& headings, char separator);

/// Whether they name a frequency and an amplitude, and no time.
bool name_cosines(const std::vector<Heading>& headings);

/// The cells, with each unit joined to its number.
Cells values_of(const Row& row);

/// If the row holds the units of the headings above it, gives them those and returns true.
bool take_units(const Row& row, std::vector<Heading>& named);

/// Warns that the current row, which stands above the data, is taken as a title.
void skip_title(const RowReader& row, const Warn& warn);

/// Of that many columns, all but those of the `values` hold free text.
LabelColumns labels_beside(std::initializer_list<Field> values, char separator,
                           std::size_t columns);

}  // namespace beatsynth
