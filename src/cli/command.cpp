#include "cli/command.hpp"

#include "core/format.hpp"

namespace beatsynth::cli {

std::vector<Command> all_commands() {
  return {loop_command(),    table_command(),     notes_command(),
          render_command(),  tone_command(),      grating_command(),
          shepard_command(), invariant_command(), analyze_command()};
}

std::string program_of(const Command& command) {
  return command.name.empty() ? "beatsynth" : formatted("beatsynth {}", command.name);
}

std::string synopsis_of(const Command& command) {
  std::string synopsis = program_of(command);
  const std::unique_ptr<Job> job = command.new_job();
  for (const Parameter* parameter : job->list) {
    if (!parameter->is_option()) synopsis += formatted(" {}", parameter->usage().names);
  }
  return synopsis;
}

}  // namespace beatsynth::cli
