// Reads the symbols in a line of music into a voice.
#pragma once

#include <string_view>

#include "formats/abc/decorations.hpp"
#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

/// Whether the text starts with a field in square brackets.
bool starts_inline_field(std::string_view text);

/// Removes one symbol, or one note or chord with its length, from the start of the text. Returns
/// false and removes nothing if that is none. Throws Mistake.
bool take_symbol(std::string_view& text, const Decorations& decorations, VoiceWriter& voice,
                 sheet::Omissions& omissions);

}  // namespace beatsynth::abc
