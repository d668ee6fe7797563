#include "formats/text/heading.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "formats/text/vocabulary.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

using Words = std::vector<std::string>;

constexpr std::string_view frequency_words = "frequency frequencies freq f0";
constexpr std::string_view filler_words = "in of name names number num on off";
/// These words turn "note", "key" or "time" into something else, as in "key signature".
constexpr std::string_view foreign_words =
    "class signature sig type confidence count channel track program fifths delta";

Role role_of(std::string_view word) {
  static const Vocabulary<Role> roles{
      {Role::index, "index idx id unnamed row"},
      {Role::bends, "bend bends"},
      {Role::phase, "phase phases"},
      {Role::onset, "onset onsets start starts begin beginning"},
      {Role::time, "time times timestamp t"},
      {Role::end, "end ends offset offsets stop finish"},
      {Role::length, "length lengths duration durations dur len"},
      {Role::pitch, "pitch pitches note notes key keys half"},
      {Role::pitch, frequency_words},
      {Role::gain, "gain gains amplitude amplitudes amp volume level loudness"},
  };
  return roles[word];
}

bool is_known(std::string_view word) {
  static const Vocabulary<bool> others{{true, filler_words}, {true, foreign_words}};
  return role_of(word) != Role::unknown || unit_of(word) != Unit::none || others[word];
}

// Splits a word such as "midipitch" into known words, or keeps it whole if that is not possible.
void append_parted(std::string_view word, Words& words) {
  constexpr std::size_t longest = 40;
  Words parts;
  std::string_view rest = word;
  while (!rest.empty() && word.size() <= longest) {
    std::size_t length = rest.size();
    while (length > 1 && !is_known(rest.substr(0, length))) --length;
    if (length == 1 && !(rest.size() == word.size() && is_known(rest))) break;
    parts.emplace_back(rest.substr(0, length));
    rest.remove_prefix(length);
  }
  if (!rest.empty()) parts = {std::string(word)};
  words.insert(words.end(), parts.begin(), parts.end());
}

Words words_of(std::string_view heading) {
  std::string text = lowercase(heading);
  std::ranges::replace_if(
      text, [](char c) { return std::string_view("_()[]/:-.,#*\t").find(c) != std::string::npos; },
      ' ');
  Words words;
  for (const std::string_view word : split(text, ' ')) append_parted(word, words);
  return words;
}

bool has_word(const Words& words, std::string_view list) {
  return std::ranges::any_of(words, [&](const std::string& word) { return is_one_of(word, list); });
}

bool has_unit(const Words& words, Unit unit) {
  return std::ranges::count(words, unit, unit_of) > 0;
}

Unit first_unit(const Words& words, Dimension dimension) {
  for (const std::string& word : words) {
    if (dimension_of(unit_of(word)) == dimension) return unit_of(word);
  }
  return Unit::none;
}

Unit time_unit(const Words& words) {
  if (has_unit(words, Unit::sixteenths) || (has_word(words, "1") && has_word(words, "16")))
    return Unit::sixteenths;
  const Unit unit = first_unit(words, Dimension::time);
  // "length (4 to a beat)" explains sixteenths.
  const bool explains = std::ranges::any_of(words, [](const std::string& word) {
    return is_digit(word.front()) || is_one_of(word, "half per four");
  });
  return unit == Unit::beats && explains ? Unit::none : unit;
}

// "half steps from 440 Hz" and "MIDI semitones" name two units each.
Unit pitch_unit(const Words& words) {
  if (has_unit(words, Unit::key)) return Unit::key;
  const bool is_key = has_word(words, "key keys");
  if (has_unit(words, Unit::half_steps) || has_word(words, "half"))
    return is_key ? Unit::key : Unit::half_steps;
  if (const Unit unit = first_unit(words, Dimension::pitch); unit != Unit::none) return unit;
  if (has_word(words, frequency_words)) return Unit::hertz;
  return is_key || has_word(words, "number num") ? Unit::key : Unit::none;
}

Unit unit_in_words(const Words& words, Dimension dimension) {
  if (dimension == Dimension::none) return Unit::none;
  if (dimension == Dimension::time) return time_unit(words);
  if (dimension == Dimension::pitch) return pitch_unit(words);
  if (dimension == Dimension::gain && has_word(words, "midi 127")) return Unit::velocity;
  return first_unit(words, dimension);
}

Role role_of_units(const Words& words) {
  if (has_unit(words, Unit::key) && !std::ranges::all_of(words, is_known)) return Role::unknown;
  if (first_unit(words, Dimension::pitch) != Unit::none && !has_unit(words, Unit::cents) &&
      !has_unit(words, Unit::velocity) && !has_word(words, "st"))
    return Role::pitch;
  if (has_unit(words, Unit::velocity) || has_unit(words, Unit::decibels)) return Role::gain;
  if (words.size() != 1 || time_unit(words) == Unit::none) return Role::unknown;
  return is_one_of(words[0], "beat tick sample frame") ? Role::time : Role::span;
}

// The first word with a role decides, but "note" and "time" yield to the next: "note_end".
Role role_in(const Words& words) {
  const auto is_foreign = [](const std::string& word) { return is_one_of(word, foreign_words); };
  if (is_foreign(words.front()) || (words.size() > 1 && is_foreign(words[1]))) return Role::unknown;
  const auto first = std::ranges::find_if(
      words, [](const std::string& word) { return role_of(word) != Role::unknown; });
  if (first == words.end()) return role_of_units(words);
  const Role role = role_of(*first);
  const std::string_view next = first + 1 == words.end() ? "" : std::string_view(first[1]);
  const Role next_role = role_of(next);

  if (next_role == Role::index || next_role == Role::bends) return next_role;
  if (!is_one_of(*first, "note key time")) return role;
  if (next == "on" || next == "off") return next == "on" ? Role::onset : Role::end;
  if (unit_of(next) == Unit::velocity) return Role::gain;
  return next_role == Role::unknown ? role : next_role;
}

}  // namespace

Dimension dimension_of(Role role) {
  if (role == Role::pitch) return Dimension::pitch;
  if (role == Role::gain) return Dimension::gain;
  if (role == Role::phase) return Dimension::phase;
  return role >= Role::onset ? Dimension::time : Dimension::none;
}

Heading read_heading(std::string text) {
  const Words words = words_of(text);
  const Role role = words.empty() ? Role::index : role_in(words);
  const Side side = has_word(words, "right r") ? Side::right : Side::none;
  return {std::move(text), role, unit_in_words(words, dimension_of(role)),
          role != Role::unknown && std::ranges::all_of(words, is_known),
          has_word(words, "left l") ? Side::left : side};
}

Unit unit_in(std::string_view cell, Role role) {
  return unit_in_words(words_of(cell), dimension_of(role));
}

}  // namespace beatsynth
