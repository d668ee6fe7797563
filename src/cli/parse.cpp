// The only use of CLI11. It splits the line and writes the help; values stay strings, because its
// own conversions read "010" as 8 and let "nan" through.

#include <CLI/CLI.hpp>
#include <algorithm>

#include "beatsynth/error.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "core/format.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {
namespace {

std::string key_of(const Parameter& parameter) {
  const std::string_view name = split(parameter.names, ',').back();
  return std::string(name.starts_with('[') ? name.substr(1, name.size() - 2) : name);
}

std::string footer_of(const Command& command, std::span<const Command> commands) {
  std::string footer;
  if (command.name.empty()) {
    footer = "Other commands, each with its own --help:\n";
    for (const Command& other : commands.subspan(1)) {
      footer += formatted("  {:<40}{}\n", usage_of(other), other.summary);
    }
    footer += '\n';
  }
  footer += "Examples:";
  for (const auto line : split(command.examples, '\n')) footer += formatted("\n  {}", line);
  return footer;
}

CLI::Option* declare(CLI::App& app, const Parameter& parameter) {
  const std::string names = is_option(parameter) ? std::string(parameter.names) : key_of(parameter);
  const std::string help(parameter.help);
  if (is_option(parameter) && parameter.value.empty()) {
    return app.add_flag(names, help)->disable_flag_override();
  }
  CLI::Option* option = app.add_option(names)->description(help);
  option->type_name(std::string(parameter.value));
  if (is_option(parameter)) return option->take_last();
  return option->required(!parameter.names.starts_with('['));
}

}  // namespace

std::optional<Call> parse_command_line(std::span<const Command> commands,
                                       std::vector<std::string> words) {
  Call call{commands.data(), {}};
  for (const Command& other : commands.subspan(1)) {
    if (!words.empty() && words.front() == other.name) call.command = &other;
  }
  const Command& command = *call.command;
  if (!command.name.empty()) words.erase(words.begin());

  CLI::App app(std::string(command.summary), program_of(command));
  app.set_version_flag("--version", "beatsynth " BEATSYNTH_VERSION, "Print the version and exit");
  std::vector<std::pair<std::string, CLI::Option*>> options;
  options.reserve(command.parameters.size());
  for (const Parameter& parameter : command.parameters) {
    options.emplace_back(key_of(parameter), declare(app, parameter));
  }
  std::ranges::reverse(words);
  try {
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    app.footer(footer_of(command, commands));
    app.get_formatter()->label("REQUIRED", "");
    print_data(app.help());
    return std::nullopt;
  } catch (const CLI::CallForVersion& version) {
    print_data(formatted("{}\n", version.what()));
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw OptionError(formatted("{}\nusage: {} [OPTIONS]; see {} --help", error.what(),
                                usage_of(command), program_of(command)));
  }
  for (const auto& [key, option] : options) {
    if (option->count() > 0) call.arguments.values[key] = option->results().back();
  }
  return call;
}

}  // namespace beatsynth::cli
