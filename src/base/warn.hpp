// For the public functions, which may be handed an empty callback.
#pragma once

#include "beatsynth/error.hpp"

namespace beatsynth {

/// Refers to `warn`, which may keep count in itself, and so must not outlive it.
inline Warn or_ignore(const Warn& warn) { return warn ? Warn(std::cref(warn)) : ignore_warning; }

}  // namespace beatsynth
