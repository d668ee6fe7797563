// The flags and commands that remedy what the library reports.
#pragma once

#include <string>

#include "beatsynth/error.hpp"

namespace beatsynth::cli {

/// The words that follow the library's message, with their leading punctuation.
std::string advice_text(Advice advice);

}  // namespace beatsynth::cli
