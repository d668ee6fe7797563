// What the instruments and the drums are called.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/arrangement.hpp"

namespace beatsynth {

inline constexpr int program_count = 128;
inline constexpr Instrument piano{1};
/// General MIDI's, counted from 1.
inline constexpr int drum_channel = 10;
/// General MIDI's drums are 35 to 81. GS adds the others.
inline constexpr int lowest_drum_key = 27;
inline constexpr int highest_drum_key = 87;

std::optional<Instrument> find_instrument(std::string_view text);
/// Names the nearest one, if any is near.
std::string not_an_instrument(std::string_view text);

/// The one word for each of the 128.
std::vector<std::string_view> program_names();

std::optional<int> find_drum(std::string_view name);
std::string not_a_drum(std::string_view name);
/// The key must be one of the kit's.
std::string_view drum_name(int key);

/// A line for each: its number or key, its name, and the other names that it answers to.
std::string list_instruments();

}  // namespace beatsynth
