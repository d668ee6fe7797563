// The values of the fields that change what is heard: keys, clefs, metres, tempos and the order.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth::abc {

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

/// What moves the sound, in half steps. The settings that a field does not give are empty, and stay
/// as they were.
struct Transposition {
  /// Of "sound=", "instrument=" or "transpose=", which replace each other.
  std::optional<double> sound{};
  std::optional<double> shift{};

  /// Whether the name is "sound", "shift" or "instrument".
  static bool is_setting(std::string_view name);
  /// Takes such a setting, and returns whether its notes are right for it.
  bool take(std::string_view name, std::string_view notes);
  void update(const Transposition& news);
  [[nodiscard]] double half_steps() const { return sound.value_or(0) + shift.value_or(0); }
};

/// Whether the word is a clef that we know, such as "bass3" or "treble-8".
bool names_clef(std::string_view word);

/// The clef settings of a field. Those that it does not give are empty, and stay as they were.
struct Clef {
  /// In half steps: of "treble-8" and of "octave=".
  std::optional<double> sign_shift{};
  std::optional<double> octave_shift{};
  std::optional<bool> is_percussion{};
  Transposition transposition{};

  /// Returns whether the word is understood: a clef, or a setting with a name.
  bool take(std::string_view word);
  void update(const Clef& news);
  /// The half steps by which it moves the notes to another octave.
  [[nodiscard]] double shift() const { return sign_shift.value_or(0) + octave_shift.value_or(0); }
};

struct Key {
  Signature signature{};
  Clef clef{};
  std::vector<std::string> unknown_words{};
};

/// Reads a K: field. One that names no key only modifies the present signature, but an empty one
/// clears it.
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
