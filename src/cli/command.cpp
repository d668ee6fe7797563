#include "cli/command.hpp"

#include <algorithm>
#include <cmath>

#include "beatsynth/error.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {

Parameters join(std::initializer_list<Parameters> lists) {
  Parameters all;
  for (const Parameters& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

std::string Arguments::text(std::string_view name, std::string_view otherwise) const {
  const auto found = values.find(name);
  return found == values.end() ? std::string(otherwise) : found->second;
}

double Arguments::number(std::string_view name, double otherwise) const {
  if (!has(name)) return otherwise;
  if (const auto value = parse_number(text(name))) return *value;
  throw OptionError(formatted("{} must be a number, not {}", name, quote(text(name))));
}

std::vector<double> Arguments::numbers(std::string_view name) const {
  std::vector<double> numbers;
  if (!has(name)) return numbers;
  const std::string list = text(name);
  for (const std::string_view word : split(list, ',')) {
    const auto value = parse_number(word);
    if (!value)
      throw OptionError(
          formatted("{} takes numbers with commas between, not {}", name, quote(list)));
    numbers.push_back(*value);
  }
  return numbers;
}

void Arguments::refuse_together(std::string_view one, std::string_view other) const {
  if (has(one) && has(other)) throw OptionError(formatted("give {} or {}, not both", one, other));
}

std::int64_t Arguments::whole(std::string_view name, std::int64_t low, std::int64_t high,
                              std::int64_t otherwise) const {
  if (!has(name)) return otherwise;
  const auto value = parse_number(text(name));
  if (!value || *value != std::floor(*value)) {
    throw OptionError(formatted("{} must be a whole number, not {}", name, quote(text(name))));
  }
  require_between(name, *value, static_cast<double>(low), static_cast<double>(high));
  return static_cast<std::int64_t>(*value);
}

std::size_t Arguments::choice(std::string_view name,
                              std::initializer_list<std::string_view> choices) const {
  if (!has(name)) return 0;
  const auto* found = std::ranges::find(choices, lowercase(text(name)));
  if (found != choices.end()) return found - choices.begin();
  throw OptionError(formatted("{} must be one of {}, not {}", name,
                              beatsynth::join({choices.begin(), choices.end()}, ", "),
                              quote(text(name))));
}

}  // namespace beatsynth::cli
