// What the words above or below a staff ask for.
#include "formats/musicxml/measure_builder.hpp"

#include <array>

#include "formats/sheet/dynamics.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {

std::optional<double> tempo_in_words(std::string_view text) {
  // As Unicode, SMuFL and the older music fonts have them.
  static constexpr std::array<std::pair<std::string_view, double>, 3> beats{
      {{"♩ \uE1D5 \uECA5 q", 1}, {"♪ \uE1D7 \uECA7 e", 0.5}, {"\uE1D3 \uECA3 h", 2}}};
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) return std::nullopt;
  std::string_view beat = trim(text.substr(0, sign));
  const bool is_dotted = beat.ends_with('.');
  if (is_dotted) beat = trim(beat.substr(0, beat.size() - 1));
  beat.remove_prefix(beat.find_last_of(" (") + 1);
  const std::optional<double> count = first_number_in(text.substr(sign));
  for (const auto& [signs, quarters] : beats) {
    if (count && is_one_of(beat, signs)) return *count * quarters * (is_dotted ? 1.5 : 1);
  }
  return std::nullopt;
}

std::vector<sheet::Mark> dynamics_in_words(std::string_view text, double at) {
  // In a sentence, or with a stop, a "p" may be anything.
  constexpr std::size_t most_words = 3;
  const std::vector<std::string_view> words = split(text, ' ');
  std::vector<sheet::Mark> marks;
  for (const std::string_view word : words) {
    const bool is_clear = words.size() == 1 || (words.size() <= most_words && !word.ends_with('.'));
    for (const sheet::Mark& mark : sheet::dynamic_marks(word, at)) {
      if (is_clear || mark.kind == sheet::Mark::Kind::hairpin) marks.push_back(mark);
    }
  }
  return marks;
}

}  // namespace beatsynth::musicxml
