#include "cli/values.hpp"

#include <cmath>

#include "beatsynth/error.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"

namespace beatsynth::cli {

double any_number(std::string_view name, std::string_view text) {
  if (const auto value = parse_number(text)) return *value;
  throw OptionError(formatted("{} must be a number, not {}", name, quote(text)));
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

Parser<double> number_between(double low, double high) {
  return [=](std::string_view name, std::string_view text) {
    const double value = any_number(name, text);
    require_between(name, value, low, high);
    return value;
  };
}

std::int64_t read_whole(std::string_view name, std::string_view text, std::int64_t low,
                        std::int64_t high) {
  const auto value = parse_number(text);
  if (!value || *value != std::floor(*value))
    throw OptionError(formatted("{} must be a whole number, not {}", name, quote(text)));
  require_between(name, *value, static_cast<double>(low), static_cast<double>(high));
  return static_cast<std::int64_t>(*value);
}

void refuse_choice(const Parameter& choice, std::string_view text) {
  const auto words = split(choice.usage().value, '|');
  throw OptionError(formatted("{} must be one of {}, not {}", choice.name(),
                              join({words.begin(), words.end()}, ", "), quote(text)));
}

}  // namespace beatsynth::cli
