// The commands, and what each declares about itself for the help, the man page and the completion.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

/// One run of a command. A derived struct has the parameters as members, which join `list`.
struct Job {
  Job() = default;
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  virtual ~Job() = default;

  /// Refuses options that do not go together, before run() opens any file or device.
  virtual void check() const {}
  virtual void run() const = 0;

  Parameters list;
};

struct Command {
  /// Empty for the main job.
  std::string_view name;
  std::string_view summary;
  std::string_view examples;
  std::unique_ptr<Job> (*new_job)();
  /// Text that the help prints after the options, without wrapping it.
  std::string_view guide{};
};

template <class Kind>
std::unique_ptr<Job> make_job() {
  return std::make_unique<Kind>();
}

Command loop_command();
Command table_command();
Command notes_command();
Command parts_command();
Command render_command();
Command freeze_command();
Command instruments_command();
Command tone_command();
Command grating_command();
Command shepard_command();
Command invariant_command();
Command analyze_command();

/// The main job comes first.
std::vector<Command> all_commands();

/// "beatsynth render"
std::string program_of(const Command& command);
/// "beatsynth render TABLE [SECONDS] OUT"
std::string synopsis_of(const Command& command);

}  // namespace beatsynth::cli
