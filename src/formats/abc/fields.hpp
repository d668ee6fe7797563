// The values of the fields that change what is heard: keys, clefs, metres, tempos and the order.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth::abc {

/// Pitches, key signatures, and the clefs and transpositions of K: and V: fields.
struct Pitch {
  /// From 0 for A to 6 for G.
  int letter = 0;
  int white_key = 0;
  /// In half steps.
  std::optional<double> accidental{};
};

/// Removes a pitch such as "^f'" or the quarter tone "_/B," from the start of the text.
std::optional<Pitch> take_pitch(std::string_view& text);

/// The half steps that each letter is altered by.
using Signature = std::array<double, 7>;

/// The clef settings of a field. Those that it does not give are empty, and stay as they were.
struct Clef {
  /// In half steps: of "treble-8", of "octave=" and of "transpose=".
  std::optional<double> sign_shift{};
  std::optional<double> octave_shift{};
  std::optional<double> transposition{};
  std::optional<bool> is_percussion{};

  /// Returns whether the word is about the clef, or is another setting with a name.
  bool take(std::string_view word);
  void update(const Clef& news);
  [[nodiscard]] double shift() const;
};

struct Key {
  Signature signature{};
  Clef clef{};
  std::vector<std::string> unknown_words{};
};

/// Reads a K: field. One that names no key only modifies the present signature.
Key read_key(std::string_view text, const Signature& present);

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
