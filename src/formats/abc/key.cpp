// Pitches and key signatures.
#include "formats/abc/fields.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/numbers.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

constexpr std::string_view letters_by_fifths = "FCGDAEB";

// A fraction after the last sign takes the place of that sign's half step.
std::optional<double> take_accidental(std::string_view& text) {
  const bool is_natural = take_prefix(text, "=");
  if (!text.starts_with('^') && !text.starts_with('_'))
    return is_natural ? std::optional(0.0) : std::nullopt;
  const std::string_view sign = text.substr(0, 1);
  text.remove_prefix(1);
  const double whole = take_prefix(text, sign) ? 1 : 0;
  return (sign == "^" ? 1 : -1) * (whole + take_factor(text));
}

Signature signature_with(int sharps) {
  Signature signature{};
  for (int i = 0; i < 7; ++i)
    signature[letters_by_fifths[i] - 'A'] = static_cast<double>(floor_divide(sharps + 6 - i, 7));
  return signature;
}

// Removes a mode's name, and returns the sharps that it has beyond the major.
std::optional<int> take_mode(std::string_view& text) {
  const auto length = std::find_if_not(text.begin(), text.end(), is_letter) - text.begin();
  const std::string_view word = text.substr(0, length);
  int sharps = 1;
  for (const std::string_view names : {"lyd", "maj ion", "mix", "dor", "m min aeo", "phr", "loc"}) {
    if (is_one_of(word.substr(0, 3), names)) break;
    --sharps;
  }
  if (sharps < -5) return std::nullopt;
  text.remove_prefix(length);
  return sharps;
}

// Programs know many more clefs than the standard does. So a word is taken for one, unless it
// looks like a key, such as "Gmj", "gm", "bbmix" or "hmoll".
bool may_be_clef(std::string_view word) {
  constexpr std::ptrdiff_t shortest_name = 3;
  if (names_clef(word)) return true;
  const auto letters = std::find_if_not(word.begin(), word.end(), is_letter) - word.begin();
  const bool is_german_key = word.ends_with("dur") || word.ends_with("moll");
  if (letters < shortest_name || is_german_key) return false;
  if (!natural_key(word.front()) && to_lower(word.front()) != 'h') return true;
  if (word.front() < 'a') return false;
  word.remove_prefix(1);
  take_prefix(word, "b");
  return !take_mode(word) && !names_clef(word) && !word.starts_with("exp");
}

std::optional<Signature> take_signature(std::string_view& text) {
  if (text.empty()) return Signature{};
  if (take_prefix(text, "HP") || take_prefix(text, "Hp")) return signature_with(2);
  if (lowercase(text).starts_with("none")) {
    text.remove_prefix(4);
    return Signature{};
  }
  const std::string_view first_word = text.substr(0, text.find_first_of(" \t"));
  if (!natural_key(text.front()) || may_be_clef(first_word) ||
      (text.front() > 'Z' && Clef().take(first_word)) || lowercase(text).starts_with("bass"))
    return std::nullopt;

  int sharps = static_cast<int>(letters_by_fifths.find(to_upper(text.front()))) - 1;
  text.remove_prefix(1);
  if (take_prefix(text, "#")) {
    sharps += 7;
  } else if (take_prefix(text, "b")) {
    sharps -= 7;
  }
  const bool names_middle_line = text.starts_with(" m=");
  text = trim(text);
  return signature_with(sharps + (names_middle_line ? 0 : take_mode(text).value_or(0)));
}

bool take_accidentals(std::string_view word, Signature& signature) {
  Signature changed = signature;
  while (!word.empty()) {
    const std::optional<Pitch> pitch = take_pitch(word);
    if (!pitch || !pitch->accidental) return false;
    changed[pitch->letter] = *pitch->accidental;
  }
  signature = changed;
  return true;
}

}  // namespace

std::optional<Pitch> take_pitch(std::string_view& text) {
  std::string_view rest = text;
  const std::optional<double> accidental = take_accidental(rest);
  const std::optional<int> natural = rest.empty() ? std::nullopt : natural_key(rest.front());
  if (!natural) return std::nullopt;
  const char letter = to_upper(rest.front());
  int key = *natural + (letter == rest.front() ? 0 : 12);
  for (rest.remove_prefix(1); rest.starts_with('\'') || rest.starts_with(',');
       rest.remove_prefix(1))
    key += rest.front() == ',' ? -12 : 12;
  text = rest;
  return Pitch{letter - 'A', key, accidental};
}

Key read_key(std::string_view text, const Signature& present) {
  std::string_view rest = text;
  const std::optional<Signature> named = take_signature(rest);
  Key key{named.value_or(present)};
  bool is_understood = named.has_value() || may_be_clef(text.substr(0, text.find(' ')));
  for (const std::string& word : words_of(rest)) {
    if (is_one_of(word, "exp")) {
      key.signature = {};
    } else if (take_accidentals(word, key.signature) || key.clef.take(word)) {
      is_understood = true;
    } else {
      key.unknown_words.push_back(word);
    }
  }
  if (!is_understood)
    throw Mistake(formatted("{} is not a key, such as G, F#m, Bb or D dorian", quote(text)));
  return key;
}

}  // namespace beatsynth::abc
