// The words of a typed score's music: the notes of a run, a grid's steps, and the signs at a bar
// line. Nothing here knows the voice that they stand in.
#pragma once

#include <optional>
#include <string_view>

#include "formats/text/row_reader.hpp"
#include "formats/typed/phrase.hpp"

namespace beatsynth::typed {

/// "[C4 E4]:4.!~" in its parts, which point into the word and may be wrong.
struct RunNote {
  explicit RunNote(std::string_view word);

  std::string_view pitch;
  /// Without its colon and its dots.
  std::optional<std::string_view> length;
  int dots = 0;
  std::string_view signs;

  /// Whether it has a colon and after it an amount.
  [[nodiscard]] bool has_length() const;
};

/// Whether the word is a note's or a drum's name, a rest or a chord.
bool is_named_pitch(std::string_view word);
/// The marks of a dynamic such as "mf" or "cresc", which is in lower case. None for another word.
std::vector<sheet::Mark> dynamics_of(std::string_view word);
/// Whether the word is meant as the steps of a grid, though some of its signs may be wrong.
bool looks_like_steps(std::string_view word);
/// Removes the first step of a grid, and returns how many sixteenths it stands for and their sign:
/// 'x', 'X', 'o', '.', or 0 for a wrong one.
std::pair<std::size_t, char> take_grid_step(std::string_view& steps);
/// Whether the text has a run or a grid, which no score of the first two versions has.
bool has_run_or_grid(std::string_view text);

/// The count in "x3" or "×3", which may be past the limit.
std::optional<double> times_in(std::string_view word);
/// The same, but throws unless it is within the limit.
int read_times(RowReader& row, std::string_view word);
/// Reads a sign such as ":|", and removes the "x3" or the ending's number that follows it.
BarSigns read_bar_signs(RowReader& row, std::string_view sign, std::string_view& rest);

/// Whether a line above the notes reads as prose, and not as a note with a typo.
bool is_title(const Cells& words);

}  // namespace beatsynth::typed
