// Wrappers for the callback that receives warnings.
#pragma once

#include "beatsynth/error.hpp"

namespace beatsynth {

/// Refers to `warn`, which may keep count in itself, and so must not outlive it.
inline Warn or_ignore(const Warn& warn) { return warn ? Warn(std::cref(warn)) : ignore_warning; }

/// The same, and starts each warning with the name of a file.
inline Warn warn_about(const std::string& name, const Warn& warn) {
  return [name, &warn](const Warning& warning) { warn({name + ": " + warning, warning.advice}); };
}

}  // namespace beatsynth
