// What the instruments and the drums are called.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "music/general_midi.hpp"

namespace beatsynth {

/// The error message for an unknown instrument. It suggests a similar name, if there is one.
std::string not_an_instrument(std::string_view text);
/// That name alone, or nothing.
std::string_view instrument_meant(std::string_view text);

/// The program of a built-in kit, such as "brush kit", "TR-808" or "jazz drums".
std::optional<int> find_kit(std::string_view text);
/// The name of the built-in kit that plays for that program.
std::string_view kit_name(int kit);

/// The index of the name that is most like the text, by the rules for instruments. With `is_whole`,
/// only case, spaces and signs may differ.
std::optional<int> find_among(std::string_view text, std::span<const std::string_view> names,
                              bool is_whole);
/// The one of those names that was mistyped, or nothing if none is near.
std::string_view meant_among(std::string_view text, std::span<const std::string_view> names);

std::optional<int> find_drum(std::string_view name);
std::string not_a_drum(std::string_view name);
/// For a key outside the standard kit, it is the key's number.
std::string drum_name(int key);

}  // namespace beatsynth
