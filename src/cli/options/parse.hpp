// From the words of the command line to a job that is ready to run.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cli/commands/command.hpp"

namespace beatsynth::cli {

/// Returns no job after printing the help or the version. Throws OptionError.
std::unique_ptr<Job> parse_command_line(std::vector<std::string> words);

}  // namespace beatsynth::cli
