#include "cli/commands/command.hpp"

#include <algorithm>

#include "base/format.hpp"

namespace beatsynth::cli {

std::vector<Command> all_commands() {
  return {loop_command(),    table_command(),   notes_command(),       parts_command(),
          render_command(),  freeze_command(),  instruments_command(), tone_command(),
          grating_command(), shepard_command(), invariant_command(),   analyze_command()};
}

std::string program_of(const Command& command) {
  return command.name.empty() ? "beatsynth" : formatted("beatsynth {}", command.name);
}

std::string synopsis_of(const Command& command) {
  std::string synopsis = program_of(command);
  const std::unique_ptr<Job> job = command.new_job();
  for (const Parameter* parameter : job->list) {
    if (parameter->is_option()) continue;
    // An optional argument needs the one before it.
    const std::string_view names = parameter->usage().names;
    const std::size_t end = names.starts_with('[') ? synopsis.find(']') : std::string::npos;
    synopsis.insert(std::min(end, synopsis.size()), formatted(" {}", names));
  }
  return synopsis;
}

}  // namespace beatsynth::cli
