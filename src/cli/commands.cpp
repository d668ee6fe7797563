// The list of commands and how each is called, for the help, the man page and the completion.

#include "cli/command.hpp"
#include "core/format.hpp"

namespace beatsynth::cli {

std::vector<Command> all_commands() {
  return {loop_command(),    table_command(),     notes_command(),
          render_command(),  tone_command(),      grating_command(),
          shepard_command(), invariant_command(), analyze_command()};
}

bool is_option(const Parameter& parameter) { return parameter.names.starts_with('-'); }

std::string program_of(const Command& command) {
  return command.name.empty() ? "beatsynth" : formatted("beatsynth {}", command.name);
}

std::string usage_of(const Command& command) {
  std::string usage = program_of(command);
  for (const Parameter& parameter : command.parameters) {
    if (!is_option(parameter)) usage += formatted(" {}", parameter.names);
  }
  return usage;
}

}  // namespace beatsynth::cli
