// What the instruments and the drums are called.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "music/general_midi.hpp"

namespace beatsynth {

/// The error message for an unknown instrument. It suggests a similar name, if there is one.
std::string not_an_instrument(std::string_view text);
/// That name alone, or nothing.
std::string_view instrument_meant(std::string_view text);

std::optional<int> find_drum(std::string_view name);
std::string not_a_drum(std::string_view name);
/// The key must be one of the kit's.
std::string_view drum_name(int key);

}  // namespace beatsynth
