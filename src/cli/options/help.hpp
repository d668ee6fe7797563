// A command's --help, in 80 columns.
#pragma once

#include <string>
#include <string_view>

#include "cli/commands/command.hpp"

namespace beatsynth::cli {

std::string help_of(const Command& command);

/// "Arguments", or the name of an option's group.
std::string_view heading_of(const Parameter& parameter);
/// Puts the arguments first, and the options by group.
void sort_for_help(Parameters& list);

}  // namespace beatsynth::cli
