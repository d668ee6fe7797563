#include "formats/names/instruments.hpp"

#include <algorithm>
#include <cmath>
#include <mutex>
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

/// A name as it is compared.
struct Spelled {
  explicit Spelled(std::string_view text, int list_index = 0)
      : words(name_words(text)), whole(join(words, "")), list(list_index) {
    for (const std::string& word : words) initials |= 1U << (word.front() & 31);
  }

  std::vector<std::string> words;
  std::string whole;
  int list;
  /// A bit for the first letter of each word, which rules out most names at once.
  std::uint32_t initials = 0;
};

enum class Likeness : std::uint8_t { none, beginnings, words, plural, same };

bool is_plural(std::string_view word, std::string_view singular) {
  return word.size() == singular.size() + 1 && word.ends_with('s') && word.starts_with(singular);
}

Likeness likeness_of(const Spelled& typed, const Spelled& name) {
  if ((typed.initials & name.initials) == 0) return Likeness::none;
  if (typed.whole == name.whole) return Likeness::same;
  if (is_plural(typed.whole, name.whole) || is_plural(name.whole, typed.whole))
    return Likeness::plural;
  if (typed.whole.size() < shortest_beginning) return Likeness::none;
  const auto all_fit = [&](auto fits) {
    return std::ranges::all_of(typed.words, [&](const std::string& word) {
      return std::ranges::any_of(name.words,
                                 [&](const std::string& own) { return fits(own, word); });
    });
  };
  const auto begins = [](const std::string& own, const std::string& word) {
    return own.front() == word.front() && own.starts_with(word);
  };
  if (!all_fit(begins)) return Likeness::none;
  return all_fit(std::equal_to{}) ? Likeness::words : Likeness::beginnings;
}

// The list of the name that is most like the text, and more so than `least`. The first wins a tie.
std::optional<int> likest_list(const Spelled& typed, std::span<const Spelled> names,
                               Likeness least) {
  std::optional<int> found;
  for (const Spelled& name : names) {
    const Likeness likeness = likeness_of(typed, name);
    if (likeness <= least) continue;
    least = likeness;
    found = name.list;
  }
  return found;
}

// The list of the name with the fewest typos, if those are few.
std::optional<int> nearest_list(std::string_view text, std::span<const Spelled> names) {
  const Spelled typed(text.substr(0, longest_name));
  std::size_t fewest = SIZE_MAX;
  std::optional<int> found;
  for (const Spelled& name : names) {
    const std::size_t typos = typos_between(typed.whole, name.whole);
    if (typos >= fewest || !are_few_typos(typos, typed.whole)) continue;
    fewest = typos;
    found = name.list;
  }
  return found;
}

// Each name is a list of its own.
std::vector<Spelled> spell_each(Names names) {
  std::vector<Spelled> all;
  all.reserve(names.size());
  for (int i = 0; i < std::ssize(names); ++i) all.emplace_back(names[i], i);
  return all;
}

/// Lists of names, which are spelled out only once a text is not simply the first of a list.
class NameIndex {
 public:
  explicit NameIndex(Names lists) : lists_(lists) {}

  /// The index of the list with the name that is most like the text. The first wins a tie.
  std::optional<int> find(std::string_view text) {
    if (text.size() > longest_name) return std::nullopt;
    for (const std::string_view& list : lists_) {
      if (list.starts_with(text) && (list.size() == text.size() || list[text.size()] == ','))
        return static_cast<int>(&list - lists_.data());
    }
    return likest_list(Spelled(text), names(), Likeness::none);
  }

  /// The first name of the list that has the nearest one, or nothing if none is near.
  std::string_view meant(std::string_view text) {
    const std::optional<int> list = nearest_list(text, names());
    return list ? first_name(lists_[*list]) : std::string_view();
  }

 private:
  const std::vector<Spelled>& names() {
    std::call_once(is_spelled_, [this] {
      std::vector<Spelled> all;
      for (int list = 0; list < std::ssize(lists_); ++list) {
        for (const std::string_view name : split(lists_[list], ',')) all.emplace_back(name, list);
      }
      names_ = std::move(all);
    });
    return names_;
  }

  Names lists_;
  std::once_flag is_spelled_;
  std::vector<Spelled> names_;
};

NameIndex& instrument_index() {
  // A sample is named by its file.
  static NameIndex index(Names(instrument_names).first(program_count + 2));
  return index;
}

NameIndex& drum_index() {
  static NameIndex index(drum_names);
  return index;
}

// "808" for "the TR-808 drum kit".
std::string without_kit_words(std::string_view text) {
  std::vector<std::string> words = name_words(text);
  std::erase_if(words, [](const std::string& word) {
    return is_one_of(word, "kit drum drums drumkit drumset set");
  });
  return join(words, "");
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
  const auto number = instrument_index().find(text);
  if (!number) return std::nullopt;
  return Instrument{static_cast<std::uint8_t>(*number)};
}

std::string not_an_instrument(std::string_view text) {
  if (is_quantity(text))
    return formatted("{} is not an instrument's number, from 1 to {}", quote(text), program_count);
  return formatted("{} is not an instrument{}", quote(text), perhaps(instrument_meant(text)));
}

std::string_view instrument_meant(std::string_view text) {
  static NameIndex kits(kit_names);
  const std::string_view meant = instrument_index().meant(text);
  return meant.empty() ? kits.meant(text) : meant;
}

std::optional<int> find_kit(std::string_view text) {
  const std::string typed = without_kit_words(text.substr(0, longest_name));
  for (std::size_t kit = 0; kit < kit_names.size() && !typed.empty(); ++kit) {
    for (const std::string_view name : split(kit_names[kit], ',')) {
      if (without_kit_words(name) == typed) return built_in_kits[kit];
    }
  }
  return std::nullopt;
}

std::string_view kit_name(int kit) { return first_name(kit_names[built_in_kit_of(kit)]); }

std::optional<int> find_among(std::string_view text, Names names, bool is_whole) {
  return likest_list(Spelled(text.substr(0, longest_name)), spell_each(names),
                     is_whole ? Likeness::plural : Likeness::none);
}

std::string_view meant_among(std::string_view text, Names names) {
  const std::optional<int> index = nearest_list(text, spell_each(names));
  return index ? names[*index] : std::string_view();
}

std::optional<int> find_drum(std::string_view name) {
  const auto index = drum_index().find(name);
  if (!index) return std::nullopt;
  return lowest_drum_key + *index;
}

std::string not_a_drum(std::string_view name) {
  return formatted("{} is not a drum{}", quote(name), perhaps(drum_index().meant(name)));
}

std::string drum_name(int key) {
  if (key < lowest_drum_key || key > highest_drum_key) return std::to_string(key);
  return std::string(first_name(drum_names[key - lowest_drum_key]));
}

Instrument parse_instrument(std::string_view text) {
  if (const auto instrument = find_instrument(text)) return *instrument;
  throw OptionError(not_an_instrument(text), {Remedy::list_instruments});
}

std::string_view instrument_name(Instrument instrument) {
  const auto number = static_cast<std::size_t>(instrument);
  if (instrument > Instrument::sample) throw OptionError(not_an_instrument(std::to_string(number)));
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
  text += "\nDrum kits, by name, with their MIDI programs:\n";
  for (std::size_t kit = 0; kit < kit_names.size(); ++kit)
    text += listed(built_in_kits[kit], kit_names[kit]);
  text += "\nDrums, by key, for the notes after \"instrument drums\":\n";
  for (int key = lowest_drum_key; key <= highest_drum_key; ++key)
    text += listed(key, drum_names[key - lowest_drum_key]);
  return text;
}

}  // namespace beatsynth
