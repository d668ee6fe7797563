#include "cli/options/parameter.hpp"

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "cli/terminal/console.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

Parameter::Parameter(Parameters& list, Usage usage) : usage_(std::move(usage)), group_(list.group) {
  list.push_back(this);
}

std::string_view Parameter::name() const {
  const std::string_view last = split(usage_.names, ',').back();
  return last.starts_with('[') ? last.substr(1, last.size() - 2) : last;
}

std::vector<std::string_view> Parameter::words() const {
  if (usage_.value.find('|') == std::string::npos) return {};
  return split(usage_.value, '|');
}

OptionError error_about(std::string_view name, const OptionError& error) {
  return OptionError(formatted("{}: {}", name, error.what()), error.advice);
}

void refuse_together(const Parameter& one, const Parameter& other) {
  if (one.given() && other.given())
    throw OptionError(formatted("give {} or {}, not both", one.name(), other.name()));
}

void refuse_without(const Parameter& one, const Parameter& needed) {
  if (one.given() && !needed.given())
    throw OptionError(formatted("{} needs {}", one.name(), needed.name()));
}

void warn_of_no_effect(const Parameter& option, std::string_view reason) {
  if (!option.given()) return;
  print_warning(formatted("{} changes nothing{} {}", option.name(),
                          reason.starts_with("since") ? "," : "", reason));
}

}  // namespace beatsynth::cli
