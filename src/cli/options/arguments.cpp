// Assigns the words of the command line to a command's arguments, of which some may be left out.
#include "cli/options/parse.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

// A mistyped number counts too, so that it is reported as a wrong number and not taken for OUT.
bool looks_like_number(const std::string& word) {
  const std::size_t first = word.find_first_not_of("+-.");
  return is_one_of(word, "auto") ||
         (first < word.size() && is_digit(word[first]) && !has_extension(word));
}

// Sets an argument, and explains the mistake if a file name stands where a number belongs.
void set_argument(Parameter& place, const std::string& word, const OutputPath* out) {
  try {
    place.set(word);
  } catch (const OptionError&) {
    if (!has_extension(word)) throw;
    throw UsageError(formatted("{} stands in the place of {}; {}", quote(word), place.name(),
                               out == nullptr ? "this command prints, so add > and the file"
                                              : "OUT comes last, after the numbers"));
  }
}

}  // namespace

void set_arguments(const Parameters& list, std::vector<std::string> words) {
  std::vector<Parameter*> places;
  std::ranges::remove_copy_if(list, std::back_inserter(places), &Parameter::is_option);
  if (words.size() > places.size())
    throw UsageError(formatted("{} is one argument too many", quote(words[places.size()])));

  auto* const out = places.empty() ? nullptr : dynamic_cast<OutputPath*>(places.back());
  if (out != nullptr) {
    if (words.size() == places.size() || (words.size() > 1 && !looks_like_number(words.back()))) {
      if (is_one_of(words.back(), "play") && !seems_a_file(words.back()))
        throw UsageError(
            formatted("{} needs two dashes: {}", words.back(), out->other_way().name()));
      out->set(words.back());
      words.pop_back();
    }
    places.pop_back();
  }
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (i < words.size()) {
      set_argument(*places[i], words[i], out);
    } else if (!places[i]->usage().names.starts_with('[')) {
      throw UsageError(formatted("{} is missing", places[i]->name()));
    }
  }
  if (out != nullptr && !out->given() && !out->other_way().given()) {
    throw UsageError(formatted("{} is missing: end with a file such as out.wav, or add {}",
                               out->name(), out->other_way().name()));
  }
}

}  // namespace beatsynth::cli
