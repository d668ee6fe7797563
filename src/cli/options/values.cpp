#include "cli/options/values.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "beatsynth/error.hpp"
#include "beatsynth/timbre.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"

namespace beatsynth::cli {
namespace {

using AmountReader = std::optional<double> (*)(std::string_view);

double read_amount(std::string_view name, std::string_view text, AmountReader read,
                   std::string_view form) {
  if (const auto value = read(as_typed(text))) return *value;
  if (has_doubtful_comma(text)) {
    throw OptionError(
        formatted("{}: the comma in {} may mark thousands or decimals; leave it out or use a point",
                  name, quote(text)));
  }
  throw OptionError(formatted("{} must be a number{}, not {}", name, form, quote(text)));
}

std::int64_t checked_whole(std::string_view name, std::string_view text,
                           std::optional<double> value, std::int64_t low, std::int64_t high) {
  if (!value || *value != std::floor(*value))
    throw OptionError(formatted("{} must be a whole number, not {}", name, quote(text)));
  require_between(name, *value, static_cast<double>(low), static_cast<double>(high));
  return static_cast<std::int64_t>(*value);
}

}  // namespace

double any_number(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_amount, "");
}

double in_seconds(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_seconds, " such as 10, 500ms or 1:06.6");
}

double in_hertz(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_hertz, " such as 440 or 1.5kHz");
}

double in_decibels(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_decibels, " such as -3 or -3dB");
}

double peak_level(std::string_view name, std::string_view text) {
  const double level_db = in_decibels(name, text);
  if (level_db > 0 && std::ranges::all_of(text, is_digit)) {
    throw OptionError(formatted(
        "{0} is a level in dBFS, from {1:g} to 0, not {2}; --peaks {2} plays a recording's peaks",
        name, limits::min_peak_dbfs, text));
  }
  return level_db;
}

double in_lufs(std::string_view name, std::string_view text) {
  constexpr std::size_t unit_letters = 4;
  if (lowercase(text).ends_with("lufs") || lowercase(text).ends_with("lkfs"))
    text = trim(text.substr(0, text.size() - unit_letters));
  return read_amount(name, text, parse_decibels, " such as -16 or -16LUFS");
}

double in_cents(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_cents, " of cents");
}

double in_half_steps(std::string_view name, std::string_view text) {
  return read_amount(name, text, parse_half_steps, " of half steps");
}

double in_bpm(std::string_view name, std::string_view text) {
  if (lowercase(text).ends_with("bpm")) text = trim(text.substr(0, text.size() - 3));
  return read_amount(name, text, parse_amount, " of quarter notes a minute");
}

int sample_rate(std::string_view name, std::string_view text) {
  if (const double hz = parse_amount(text).value_or(0); hz >= 1 && hz < limits::min_rate_hz)
    throw OptionError(formatted("{} must be from {} Hz up{}", name, limits::min_rate_hz,
                                perhaps(formatted("{}k", text))));
  return static_cast<int>(checked_whole(name, text, parse_hertz(as_typed(text)),
                                        limits::min_rate_hz, limits::max_rate_hz));
}

Tag key_and_text(std::string_view name, std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw OptionError(
        formatted("{} takes a key and a text, as in title=Harbour, not {}", name, quote(text)));
  return {std::string(trim(text.substr(0, equals))), std::string(text.substr(equals + 1))};
}

std::vector<double> number_list(std::string_view name, std::string_view text) {
  std::vector<double> numbers;
  for (const std::string_view word : split(text, ',')) {
    const auto value = parse_number(word);
    if (!value) {
      throw OptionError(
          formatted("{} takes numbers with commas between, not {}", name, quote(text)));
    }
    numbers.push_back(*value);
  }
  return numbers;
}

Parser<double> between(Parser<double> parser, double low, double high) {
  return [=, parser = std::move(parser)](std::string_view name, std::string_view text) {
    const std::optional<double> value = parser(name, text);
    if (value) require_between(name, *value, low, high);
    return value;
  };
}

std::int64_t read_whole(std::string_view name, std::string_view text, std::int64_t low,
                        std::int64_t high) {
  return checked_whole(name, text, parse_count(as_typed(text)), low, high);
}

void refuse_choice(const Parameter& choice, std::string_view text) {
  const auto words = choice.words();
  if (is_one_of(text, timbre_names))
    throw OptionError(formatted("{} takes no timbre; use --timbre {}", choice.name(), text));
  throw OptionError(formatted("{} must be one of {}, not {}{}", choice.name(),
                              join({words.begin(), words.end()}, ", "), quote(text),
                              perhaps(word_meant(text, words))));
}

}  // namespace beatsynth::cli
