// Wrappers for the callback that receives warnings.
#pragma once

#include "beatsynth/error.hpp"

namespace beatsynth {

/// Makes an empty callback safe to call. It refers to `warn`, and so must not outlive it.
inline Warn or_ignore(const Warn& warn) { return warn ? Warn(std::cref(warn)) : ignore_warning; }

/// Starts each warning with the name of a file. It also refers to `warn`, which must not be empty.
inline Warn warn_about(const std::string& name, const Warn& warn) {
  return [name, &warn](const Warning& warning) { warn({name + ": " + warning, warning.advice}); };
}

}  // namespace beatsynth
