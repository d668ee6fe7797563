// Timbre names, and the check that any timbre must pass.
#pragma once

#include "beatsynth/timbre.hpp"

namespace beatsynth {

inline constexpr std::string_view timbre_names =
    "sine saw square triangle organ bell string oo oh ah eh ee";

/// The partials that are not silent. Throws OptionError if there is none, or one is out of range.
std::vector<Partial> sounding_partials(const Timbre& timbre);

}  // namespace beatsynth
