// Turns the command line into a job. Also prints the help, and suggests what a typo may have meant.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

/// Returns no job after printing the help or the version. Throws OptionError.
std::unique_ptr<Job> parse_command_line(std::vector<std::string> words);

/// The command line has the wrong form. The command's usage is added to the message.
struct UsageError : OptionError {
  using OptionError::OptionError;
};

/// Assigns the words to the arguments. Set the options first, since --play can replace OUT.
void set_arguments(const Parameters& list, std::vector<std::string> words);

/// A command's --help, in 80 columns.
std::string help_of(const Command& command);

/// "Arguments", or the name of an option's group.
std::string_view heading_of(const Parameter& parameter);
/// Puts the arguments first, and the options by group.
void sort_for_help(Parameters& list);

/// Throws OptionError if the first word is no file, and was meant as a command.
void refuse_misspelt_command(const std::string& word, std::span<const Command> commands);

/// Throws OptionError if a long option has only one dash. Its letters would be short options.
void refuse_single_dash(std::span<const std::string> words, const Parameters& list);

/// The message for an unknown option, with a suggestion where there is one.
std::string not_an_option(std::string_view word, const Command& command);

}  // namespace beatsynth::cli
