// The only use of CLI11. It splits the line and writes the help; the parameters read their own
// values, because its conversions read "010" as 8 and let "nan" through.
#include "cli/parse.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>

#include "beatsynth/error.hpp"
#include "cli/console.hpp"
#include "core/format.hpp"
#include "text/words.hpp"

namespace beatsynth::cli {
namespace {

// The footer is added here, since CLI11 2.5 would reflow its columns and examples.
std::string help_of(CLI::App& app, const Command& command, std::span<const Command> others) {
  app.get_formatter()->label("REQUIRED", "");
  std::string help = app.help();
  help.erase(help.find_last_not_of('\n') + 1).append("\n\n");
  if (command.name.empty()) {
    help += "Other commands, each with its own --help:\n";
    for (const Command& other : others)
      help += formatted("  {:<40}{}\n", synopsis_of(other), other.summary);
    help += '\n';
  }
  help += "Examples:\n";
  for (const auto line : split(command.examples, '\n')) help += formatted("  {}\n", line);
  return help;
}

CLI::Option* declare(CLI::App& app, const Parameter& parameter) {
  const Usage& usage = parameter.usage();
  const std::string names(parameter.is_option() ? usage.names : parameter.name());
  if (parameter.is_option() && usage.value.empty())
    return app.add_flag(names, usage.help)->disable_flag_override();
  CLI::Option* option = app.add_option(names)->description(usage.help)->type_name(usage.value);
  if (parameter.is_option()) return option->take_last();
  return option->required(!usage.names.starts_with('['));
}

}  // namespace

std::unique_ptr<Job> parse_command_line(std::vector<std::string> words) {
  const std::vector<Command> commands = all_commands();
  const std::span others = std::span(commands).subspan(1);
  const auto named =
      std::ranges::find(others, words.empty() ? std::string() : words.front(), &Command::name);
  const Command& command = named == others.end() ? commands.front() : *named;
  if (named != others.end()) words.erase(words.begin());

  CLI::App app(std::string(command.summary), program_of(command));
  app.set_version_flag("--version", "beatsynth " BEATSYNTH_VERSION, "Print the version and exit");
  std::unique_ptr<Job> job = command.new_job();
  std::vector<std::pair<Parameter*, const CLI::Option*>> declared;
  for (Parameter* parameter : job->list) declared.emplace_back(parameter, declare(app, *parameter));

  std::ranges::reverse(words);
  try {
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    print_data(help_of(app, command, others));
    return nullptr;
  } catch (const CLI::CallForVersion& version) {
    print_data(formatted("{}\n", version.what()));
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw OptionError(formatted("{}\nusage: {} [OPTIONS]; see {} --help", error.what(),
                                synopsis_of(command), program_of(command)));
  }
  for (const auto& [parameter, option] : declared) {
    if (option->count() > 0) parameter->set(option->results().back());
  }
  return job;
}

}  // namespace beatsynth::cli
