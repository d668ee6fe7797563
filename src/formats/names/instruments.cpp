#include "formats/names/instruments.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/format.hpp"
#include "formats/names/instrument_lists.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

using Names = std::span<const std::string_view>;

constexpr std::size_t shortest_beginning = 3;
constexpr std::size_t longest_name = 40;

std::string_view first_name(std::string_view list) { return list.substr(0, list.find(',')); }

// Splits a name into lower-case words. Letters of other scripts stay, so that they match nothing.
std::vector<std::string> name_words(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : lowercase(text)) {
    if (is_digit(c) || (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) > 0x7F) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

enum class Likeness : std::uint8_t { none, beginnings, words, plural, same };

Likeness likeness_of(const std::vector<std::string>& typed, const std::vector<std::string>& name) {
  const std::string whole = join(typed, "");
  const std::string wanted = join(name, "");
  if (whole == wanted) return Likeness::same;
  if (whole == wanted + "s" || whole + "s" == wanted) return Likeness::plural;
  if (whole.size() < shortest_beginning) return Likeness::none;
  const auto all_fit = [&](auto fits) {
    return std::ranges::all_of(typed, [&](const std::string& word) {
      return std::ranges::any_of(name, [&](const std::string& own) { return fits(own, word); });
    });
  };
  if (all_fit(std::equal_to{})) return Likeness::words;
  const auto begins = [](const std::string& own, const std::string& word) {
    return own.starts_with(word);
  };
  return all_fit(begins) ? Likeness::beginnings : Likeness::none;
}

// The index of the list with the name that is most like the text. The first wins a tie.
std::optional<int> find_name(Names lists, std::string_view text) {
  if (text.size() > longest_name) return std::nullopt;
  for (const std::string_view& list : lists) {
    if (list.starts_with(text) && (list.size() == text.size() || list[text.size()] == ','))
      return static_cast<int>(&list - lists.data());
  }
  const std::vector<std::string> typed = name_words(text);
  Likeness best = Likeness::none;
  std::optional<int> found;
  for (const std::string_view& list : lists) {
    for (const std::string_view name : split(list, ',')) {
      const Likeness likeness = likeness_of(typed, name_words(name));
      if (likeness <= best) continue;
      best = likeness;
      found = static_cast<int>(&list - lists.data());
    }
  }
  return found;
}

std::string refusal(Names lists, std::string_view text, std::string_view what) {
  const std::string typed = join(name_words(text.substr(0, longest_name)), "");
  std::size_t fewest = SIZE_MAX;
  std::string advice;
  for (const std::string_view list : lists) {
    for (const std::string_view name : split(list, ',')) {
      const std::size_t typos = typos_between(typed, join(name_words(name), ""));
      if (typos >= fewest || !are_few_typos(typos, typed)) continue;
      fewest = typos;
      advice = perhaps(first_name(list));
    }
  }
  return formatted("{} is not {}{}", quote(text), what, advice);
}

std::string listed(int number, std::string_view list) {
  const std::size_t comma = list.find(',');
  if (comma == std::string_view::npos) return formatted("{:3}  {}\n", number, list);
  return formatted("{:3}  {:18}{}\n", number, list.substr(0, comma), list.substr(comma + 1));
}

}  // namespace

std::optional<Instrument> find_instrument(std::string_view text) {
  if (const auto number = parse_quantity(text)) {
    if (*number < 1 || *number > program_count || *number != std::floor(*number)) return {};
    return Instrument{static_cast<std::uint8_t>(*number)};
  }
  const auto number = find_name(instrument_names, text);
  if (!number) return std::nullopt;
  return Instrument{static_cast<std::uint8_t>(*number)};
}

std::string not_an_instrument(std::string_view text) {
  if (is_quantity(text))
    return formatted("{} is not an instrument's number, from 1 to {}", quote(text), program_count);
  return refusal(instrument_names, text, "an instrument");
}

std::optional<int> find_drum(std::string_view name) {
  const auto index = find_name(drum_names, name);
  if (!index) return std::nullopt;
  return lowest_drum_key + *index;
}

std::string not_a_drum(std::string_view name) { return refusal(drum_names, name, "a drum"); }

std::string_view drum_name(int key) { return first_name(drum_names.at(key - lowest_drum_key)); }

Instrument parse_instrument(std::string_view text) {
  if (const auto instrument = find_instrument(text)) return *instrument;
  throw OptionError(not_an_instrument(text), {Remedy::list_instruments});
}

std::string_view instrument_name(Instrument instrument) {
  const auto number = static_cast<std::size_t>(instrument);
  if (instrument > Instrument::drums) throw OptionError(not_an_instrument(std::to_string(number)));
  return first_name(instrument_names[number]);
}

int parse_drum(std::string_view name) {
  if (const auto key = find_drum(name)) return *key;
  throw OptionError(not_a_drum(name), {Remedy::list_instruments});
}

std::string list_instruments() {
  std::string text = "Instruments, by number:\n";
  for (int number = 1; number <= program_count; ++number)
    text += listed(number, instrument_names[number]);
  text += "\nDrums, by key, for the notes after \"instrument drums\":\n";
  for (int key = lowest_drum_key; key <= highest_drum_key; ++key)
    text += listed(key, drum_names[key - lowest_drum_key]);
  return text;
}

}  // namespace beatsynth
