// Numbers and note names as people write them.
#pragma once

#include <cstdint>

#include "base/text.hpp"

namespace beatsynth {

/// The text in double quotes for a message: shortened, and without control characters.
std::string quote(std::string_view text);

/// A finite decimal number that fills the whole text, whatever the locale.
std::optional<double> parse_number(std::string_view text);
/// Such a number, if it is whole and from `low` to `high`.
std::optional<std::int64_t> parse_whole(std::string_view text, std::int64_t low, std::int64_t high);
/// As parse_number, also with a decimal comma or as a fraction: "1,5", "3/2", "1½".
std::optional<double> parse_quantity(std::string_view text);
inline bool is_quantity(std::string_view text) { return parse_quantity(text).has_value(); }
/// Removes the digits that the text starts with, and returns their value, which may be infinite.
std::optional<double> take_whole(std::string_view& text);
/// The first number anywhere in the text: 100 for "c. 100-110".
std::optional<double> first_number_in(std::string_view text);
/// The key of a letter from A to G, in either case, in the octave that starts with middle C.
std::optional<int> natural_key(char letter);
/// The MIDI key of a name such as "C#4" or "bb3".
std::optional<double> parse_note_name(std::string_view text);
/// The number of sharps in such a name. Flats count below 0.
int sharps_in(std::string_view note_name);

}  // namespace beatsynth
