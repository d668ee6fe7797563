// The only use of CLI11, which splits the line. The parameters read their own values, because its
// conversions read "010" as 8 and let "nan" through.
#include "cli/options/parse.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "base/format.hpp"
#include "beatsynth/sound.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

CLI::Option* declare(CLI::App& app, const Parameter& parameter) {
  const Usage& usage = parameter.usage();
  if (!parameter.is_option()) return app.add_option(std::string(parameter.name()));
  const std::string names(usage.names);
  if (usage.value.empty()) return app.add_flag(names)->disable_flag_override();
  CLI::Option* const option = app.add_option(names)->type_name(usage.value);
  return parameter.repeats() ? option->take_all() : option->take_last();
}

// The word that may name a command. In version 1.0, "instruments" could be the name of a score.
std::string_view command_word(const std::vector<std::string>& words) {
  constexpr std::size_t words_of_main_job = 4;
  if (words.empty() || (words.front() == "instruments" && words.size() >= words_of_main_job))
    return {};
  return words.front();
}

void set_parameters(const Command& command, const Parameters& list,
                    std::span<const std::string> words) {
  CLI::App app;
  app.allow_extras();
  app.set_version_flag("--version", "beatsynth " BEATSYNTH_VERSION);
  std::vector<std::pair<Parameter*, const CLI::Option*>> declared;
  declared.reserve(list.size());
  for (Parameter* parameter : list) declared.emplace_back(parameter, declare(app, *parameter));
  std::vector<std::string> reversed(words.rbegin(), words.rend());
  app.parse(reversed);

  std::vector<std::string> extras = app.remaining();
  std::erase(extras, "--");
  for (const std::string& extra : extras) {
    if (extra.size() > 1 && extra.starts_with('-')) throw UsageError(not_an_option(extra, command));
  }
  std::vector<std::string> arguments;
  for (const auto& [parameter, option] : declared) {
    if (option->count() == 0) continue;
    if (parameter->repeats()) {
      for (const std::string& text : option->results()) parameter->set(text);
    } else if (parameter->is_option()) {
      parameter->set(option->results().back());
    } else {
      arguments.push_back(option->results().back());
    }
  }
  arguments.insert(arguments.end(), extras.begin(), extras.end());
  set_arguments(list, std::move(arguments));
}

// A command that came after release 1.1 leaves its name to a score, if the line is a main job.
bool is_job_for_score(const Command& main, const std::vector<std::string>& words) {
  std::error_code ignored;
  if (words.empty() || (words.front() != "parts" && words.front() != "freeze") ||
      !std::filesystem::exists(words.front(), ignored) ||
      std::filesystem::is_directory(words.front(), ignored))
    return false;
  try {
    const std::unique_ptr<Job> job = main.new_job();
    set_parameters(main, job->list, words);
    for (const Parameter* parameter : job->list) {
      if (parameter->name() == "OUT" && parameter->given()) check_audio_path(parameter->text());
    }
    return true;
  } catch (const std::runtime_error&) {
    return false;
  }
}

}  // namespace

std::unique_ptr<Job> parse_command_line(std::vector<std::string> words) {
  const std::vector<Command> commands = all_commands();
  const std::span others = std::span(commands).subspan(1);
  const auto named = is_job_for_score(commands.front(), words)
                         ? others.end()
                         : std::ranges::find(others, command_word(words), &Command::name);
  const Command& command = named == others.end() ? commands.front() : *named;
  if (named != others.end()) {
    words.erase(words.begin());
  } else if (!words.empty()) {
    refuse_misspelt_command(words.front(), others);
  }

  std::unique_ptr<Job> job = command.new_job();
  std::string mistake;
  try {
    set_parameters(command, job->list, words);
    return job;
  } catch (const CLI::CallForHelp&) {
    print_data(help_of(command));
    return nullptr;
  } catch (const CLI::CallForVersion& version) {
    print_data(formatted("{}\n", version.what()));
    return nullptr;
  } catch (const CLI::ArgumentMismatch& error) {
    const std::string_view message = error.what();
    mistake = message.ends_with("missing") ? words.back() + " needs a value" : std::string(message);
  } catch (const CLI::ParseError& error) {
    mistake = error.what();
  } catch (const UsageError& error) {
    mistake = error.what();
  } catch (const OptionError&) {
    refuse_single_dash(words, job->list);
    throw;
  }
  refuse_single_dash(words, job->list);
  throw OptionError(formatted("{}\nusage: {} [OPTIONS]; see {} --help", mistake,
                              synopsis_of(command), program_of(command)));
}

}  // namespace beatsynth::cli
