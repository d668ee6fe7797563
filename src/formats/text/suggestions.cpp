#include "formats/text/suggestions.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {

std::size_t typos_between(std::string_view one, std::string_view other) {
  // The distances of the last three beginnings of `one` from each beginning of `other`.
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 0; i < one.size(); ++i) {
    std::swap(two_above, above);
    std::swap(above, row);
    row[0] = i + 1;
    for (std::size_t j = 0; j < other.size(); ++j) {
      row[j + 1] =
          std::min({above[j] + (one[i] == other[j] ? 0 : 1), above[j + 1] + 1, row[j] + 1});
      if (i > 0 && j > 0 && one[i] == other[j - 1] && one[i - 1] == other[j])
        row[j + 1] = std::min(row[j + 1], two_above[j - 1] + 1);
    }
  }
  return row.back();
}

std::string_view word_meant(std::string_view typed, std::span<const std::string_view> words) {
  constexpr std::size_t longest_word = 40;
  constexpr std::size_t shortest_start = 3;
  const std::string lower = lowercase(typed.substr(0, longest_word));
  const auto typos = [&](std::string_view word) { return typos_between(lower, word); };
  const auto nearest = std::ranges::min_element(words, {}, typos);
  if (nearest != words.end() && are_few_typos(typos(*nearest), lower)) return *nearest;

  const auto begun = std::ranges::find_if(words, [&](std::string_view word) {
    return lower.size() >= shortest_start && word.starts_with(lower);
  });
  return begun == words.end() ? std::string_view() : *begun;
}

std::string perhaps(std::string_view word) {
  return word.empty() ? "" : formatted(" (perhaps {})", word);
}

}  // namespace beatsynth
