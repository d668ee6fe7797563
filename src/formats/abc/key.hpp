// Pitches, key signatures, and the clefs and transpositions of K: and V: fields.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

}  // namespace beatsynth::abc
