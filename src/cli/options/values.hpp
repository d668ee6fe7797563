// The kinds of value that parameters take, and how each is read.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "beatsynth/sound.hpp"
#include "cli/options/parameter.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

// These read what people write: "66,6", "1:06.6", "48k", "-3dB".
double any_number(std::string_view name, std::string_view text);
double in_seconds(std::string_view name, std::string_view text);
double in_hertz(std::string_view name, std::string_view text);
double in_decibels(std::string_view name, std::string_view text);
double in_lufs(std::string_view name, std::string_view text);
double in_cents(std::string_view name, std::string_view text);
double in_half_steps(std::string_view name, std::string_view text);
double in_bpm(std::string_view name, std::string_view text);
int sample_rate(std::string_view name, std::string_view text);
/// Reads a level in dB, and points to --peaks if the value looks like a count.
double peak_level(std::string_view name, std::string_view text);

/// Reads "title=Harbour".
Tag key_and_text(std::string_view name, std::string_view text);
/// Reads numbers that are separated by commas.
std::vector<double> number_list(std::string_view name, std::string_view text);
Parser<double> between(Parser<double> parser, double low, double high);

std::int64_t read_whole(std::string_view name, std::string_view text, std::int64_t low,
                        std::int64_t high);

template <class Integer>
Parser<Integer> whole_between(Integer low, Integer high) {
  return [=](std::string_view name, std::string_view text) {
    return static_cast<Integer>(read_whole(name, text, low, high));
  };
}

/// Also takes the word `auto`, which gives no value.
template <class T>
Parser<T> auto_or(Parser<T> parser) {
  return [parser = std::move(parser)](std::string_view name, std::string_view text) {
    return is_one_of(text, "auto") ? std::nullopt : parser(name, text);
  };
}

[[noreturn]] void refuse_choice(const Parameter& choice, std::string_view text);

/// An option that takes one of a few words, in upper or lower case, and maps it to a value.
template <class T>
class Choice final : public Value<T> {
 public:
  struct Word {
    std::string_view text;
    T meaning;
  };

  Choice(Parameters& list, std::string_view names, const std::vector<Word>& words, std::string help)
      : Value<T>(list, {names, listed(words), std::move(help)},
                 [this, words](std::string_view /*name*/, std::string_view text) {
                   for (const Word& word : words) {
                     if (is_one_of(text, word.text)) return word.meaning;
                   }
                   refuse_choice(*this, text);
                 }) {}

 private:
  static std::string listed(const std::vector<Word>& words) {
    std::string text;
    for (const Word& word : words) text.append(text.empty() ? "" : "|").append(word.text);
    return text;
  }
};

}  // namespace beatsynth::cli
