// A hash table from words to their meanings, for lists too long to search in turn.
#pragma once

#include <initializer_list>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "formats/text/words.hpp"

namespace beatsynth {

template <class Meaning>
class Vocabulary {
 public:
  /// Each list is a literal of lower-case words with spaces between them.
  Vocabulary(std::initializer_list<std::pair<Meaning, std::string_view>> lists) {
    for (const auto& [meaning, list] : lists) {
      for (const std::string_view word : split(list, ' ')) meanings_.emplace(word, meaning);
    }
  }

  /// In any letter case. `Meaning{}` for other words.
  Meaning operator[](std::string_view word) const {
    const auto found = meanings_.find(lowercase(word));
    return found == meanings_.end() ? Meaning{} : found->second;
  }

 private:
  std::unordered_map<std::string_view, Meaning> meanings_;
};

}  // namespace beatsynth
