// Gives a command's arguments their words, where some in the middle or at the end are left out.
#pragma once

#include <string>
#include <vector>

#include "beatsynth/error.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

/// The command line has the wrong form, so its message ends with the right one.
struct UsageError : OptionError {
  using OptionError::OptionError;
};

/// The options must be set before.
void set_arguments(const Parameters& list, std::vector<std::string> words);

}  // namespace beatsynth::cli
