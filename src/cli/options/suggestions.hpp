// What to say of a word that is no command or no option.
#pragma once

#include <span>
#include <string>

#include "cli/commands/command.hpp"

namespace beatsynth::cli {

/// Throws OptionError if the first word is no file, and was meant as a command.
void refuse_misspelt_command(const std::string& word, std::span<const Command> commands);

/// Throws OptionError if a long option has only one dash. Its letters would be short options.
void refuse_single_dash(std::span<const std::string> words, const Parameters& list);

std::string not_an_option(std::string_view word, const Command& command);

}  // namespace beatsynth::cli
