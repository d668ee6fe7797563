// Suggests the word that someone meant when they mistyped it.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace beatsynth {

/// The letters to add, drop, change or swap with a neighbour (the optimal string alignment).
std::size_t typos_between(std::string_view one, std::string_view other);
/// Whether the typed word is still recognisable with this many typos.
inline bool are_few_typos(std::size_t typos, std::string_view typed) {
  return typos <= (typed.size() + 1) / 3;
}

/// The nearest of the lower-case words, or else one that `typed` begins. Empty if none is near.
std::string_view word_meant(std::string_view typed, std::span<const std::string_view> words);
/// " (perhaps word)", or nothing for no word.
std::string perhaps(std::string_view word);

}  // namespace beatsynth
