// Which of a table's columns hold the frequency and each channel's amplitude and phase.
#pragma once

#include <array>
#include <optional>

#include "formats/text/heading.hpp"

namespace beatsynth {

inline constexpr std::size_t mono_values = 3;
inline constexpr std::size_t stereo_values = 5;

/// The defaults describe a table without a heading, whose rows have up to five values.
struct TableColumns {
  Field frequency{0};
  /// A mono table uses the first of each.
  std::array<Field, 2> amplitudes{{{1}, {3}}};
  std::array<Field, 2> phases{{{2}, {4}}};
  bool is_stereo = false;
  /// Whether the frequencies are in radians a second.
  bool is_angular = false;

  /// The most cells in a row.
  std::size_t width = 0;
  /// Whether the columns stand in the default order with no others, so separators may be mixed.
  bool is_usual = true;
};

/// Gives a role to the words that only tables use, such as "magnitude" or a bare "left".
void apply_table_words(std::vector<Heading>& headings);

/// Finds the columns, or nothing if the headings are a title or belong to a score. `values` is the
/// number of values in the first row below. Warns of every column that it leaves out or guesses.
std::optional<TableColumns> choose_table_columns(std::vector<Heading> headings, char separator,
                                                 std::size_t values, const Warn& warn);

}  // namespace beatsynth
