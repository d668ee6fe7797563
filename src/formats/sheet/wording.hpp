// A short text for the player, as plain words that can be looked up in any of four languages.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth::sheet {

/// A number that any of the space-separated words stands for.
struct Meaning {
  std::string_view words;
  double value;
};

/// 0 for a word without one.
double meaning_of(std::string_view word, std::span<const Meaning> meanings);

/// The words are in lower case, and have no accents, punctuation or German endings.
class Wording {
 public:
  explicit Wording(std::string_view text);

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  /// Empty for an index past either end.
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    return index < words_.size() ? std::string_view(words_[index]) : "";
  }
  /// Whether the word at that index is in the space-separated list.
  [[nodiscard]] bool is(std::size_t index, std::string_view list) const;
  [[nodiscard]] bool has(std::string_view list) const;
  /// The phrases are separated by commas.
  [[nodiscard]] bool has_phrase(std::string_view phrases) const;
  /// All letters in a row, for a word that is spread out in syllables.
  [[nodiscard]] std::string joined() const;

  /// As in "senza rit." and "nicht zu schnell".
  [[nodiscard]] bool is_denied(std::size_t index) const;
  /// `little` if a "poco" belongs to the word, `much` for a "molto", and otherwise 1.
  [[nodiscard]] double degree(std::size_t index, double little, double much) const;

 private:
  std::vector<std::string> words_;
  /// The same with a space on either side of each.
  std::string text_;
};

}  // namespace beatsynth::sheet
