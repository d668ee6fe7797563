#include "formats/sheet/wording.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth::sheet {
namespace {

constexpr std::string_view strong_degrees =
    "molto assai sehr viel bedeutend tres beaucoup very much";
constexpr std::string_view weak_degrees =
    "poco pochiss pochissimo pochettino peu etwas ziemlich wenig assez little bit slightly rather "
    "fairly";

// In lower case, without accents, and with one space between words.
std::string folded_words(std::string_view text) {
  constexpr std::string_view latin_letters = "aaaaaaaceeeeiiiidnooooo ouuuuyty";
  std::string bare = " ";
  while (!text.empty()) {
    if (take_prefix(text, "\\")) {  // ABC writes "pi\`u" and "m\"a\ssig".
      take_run(text, "`'\"^");
      continue;
    }
    const char32_t character = take_character(text, Encoding::bytes);
    if (character >= 0x300 && character < 0x370) continue;  // An accent that stands apart.
    char letter = character < 0x80 ? to_lower(static_cast<char>(character)) : ' ';
    if (character >= 0xC0 && character <= 0xFF) letter = latin_letters[character % 32];
    if (character == U'ß') {
      bare += "ss";
    } else if (is_letter(letter) || is_digit(letter)) {
      bare += letter;
    } else if (bare.back() != ' ') {
      bare += ' ';
    }
  }
  return std::string(trim(bare));
}

// "Langsamer" is a comparative, unless a noun follows it.
std::string_view without_ending(std::string_view word, std::string_view next) {
  const bool is_before_noun =
      is_one_of(next, "bewegung walzer marsch tanz landler satz viertel halbe achtel");
  for (const std::string_view ending : {"e", "em", "en", "es", "er"}) {
    if (!word.ends_with(ending) || (ending == "er" && !is_before_noun)) continue;
    const std::string_view stem = word.substr(0, word.size() - ending.size());
    if (is_one_of(stem,
                  "langsam massig schnell rasch geschwind lebhaft ruhig bewegt breit erst vorig"))
      return stem;
  }
  return word;
}

}  // namespace

double meaning_of(std::string_view word, std::span<const Meaning> meanings) {
  for (const auto& [words, value] : meanings) {
    if (is_one_of(word, words)) return value;
  }
  return 0;
}

Wording::Wording(std::string_view text) {
  const std::string folded = folded_words(text.substr(0, limits::max_name_bytes));
  const std::vector<std::string_view> words = split(folded, ' ');
  for (std::size_t i = 0; i < words.size(); ++i)
    words_.emplace_back(without_ending(words[i], i + 1 < words.size() ? words[i + 1] : ""));
  text_ = words.front().empty() ? " " : ' ' + join(words_, " ") + ' ';
}

bool Wording::is(std::size_t index, std::string_view list) const {
  return is_one_of((*this)[index], list);
}

bool Wording::has(std::string_view list) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (is(i, list)) return true;
  }
  return false;
}

bool Wording::has_phrase(std::string_view phrases) const {
  for (std::size_t at = text_.find(' '); at + 1 < text_.size(); at = text_.find(' ', at + 1)) {
    const std::string_view rest = std::string_view(text_).substr(at + 1);
    for (std::size_t start = phrases.find(rest.front()); start < phrases.size();
         start = phrases.find(rest.front(), start + 1)) {
      if (start > 0 && phrases[start - 1] != ',') continue;
      const std::string_view phrase = phrases.substr(start, phrases.find(',', start) - start);
      if (rest.starts_with(phrase) && rest[phrase.size()] == ' ') return true;
    }
  }
  return false;
}

std::string Wording::joined() const { return join(words_, ""); }

bool Wording::is_denied(std::size_t index) const {
  const std::size_t before = index - (is(index - 1, "zu trop troppo too allzu alcun any") ? 2 : 1);
  return is(before, "non ne senza nicht ohne sans pas not no without");
}

double Wording::degree(std::size_t index, double little, double much) const {
  const auto degree_at = [&](std::size_t at) {
    // "Poco a poco" says nothing about how much.
    if (is(at - 2, "poco peu") || is(at + 2, "poco peu")) return 1.0;
    if (is(at, strong_degrees)) return much;
    return is(at, weak_degrees) || is(at, "troppo tanto") ? little : 1;
  };
  const double before = degree_at(index - (is(index - 1, "piu meno plus moins more less") ? 2 : 1));
  if (before != 1) return before;

  // One that follows the word belongs to it only if it leads to no other.
  std::size_t after = index + 1;
  while (is(after, "un ma non a")) ++after;
  return after + 1 >= size() || is(after + 1, "e ed et ma con und and") ? degree_at(after) : 1;
}

}  // namespace beatsynth::sheet
