// The values of the fields that change what is heard, other than the key.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth::abc {

/// An error in a tune. The reader that catches it adds the file and the line.
struct Mistake : Error {
  using Error::Error;
};

/// Removes a factor such as "3", "3/2", "/" or "//" from the start of the text. 1 if there is none.
double take_factor(std::string_view& text);

/// The words of a field, where one may hold spaces in double quotes or around an equals sign.
std::vector<std::string> words_of(std::string_view text);

/// Reads an M: field. A free metre counts as 4/4.
Metre read_metre(std::string_view text);
/// Reads an L: field, the unit length, in quarter notes.
double read_unit(std::string_view text);
/// Reads a Q: field as quarter notes a minute, if it has a number. A bare one counts `unit`s.
std::optional<double> read_tempo(std::string_view text, double unit);
/// Expands a P: field such as "A(BC)2" to "ABCBC". Nothing if the text is not such an order.
std::optional<std::string> read_order(std::string_view text);

}  // namespace beatsynth::abc
