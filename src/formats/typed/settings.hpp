// The lines of a typed score that set a voice's gain, transposition, swing, vibrato, room or
// style of notes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/note_columns/part_builder.hpp"

namespace beatsynth::typed {

struct Settings {
  Manner manner;
  double transposition = 0;
};

inline constexpr std::string_view setting_keywords =
    "gain transpose swing vibrato room cosines shape timbre";

/// Sets what one of those keywords names. Returns why the value is wrong, or else nothing.
std::string apply_setting(std::string_view keyword, std::string_view value, PartBuilder& builder,
                          Settings& settings);

/// The same for a metre, such as "3/4" or "2+2+3/8".
std::string apply_metre(std::string_view value, Metre& metre);

}  // namespace beatsynth::typed
