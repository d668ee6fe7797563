// Reads the symbols and directives of a tune's body into a voice.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/abc/decorations.hpp"
#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

/// Whether the text starts with a field in square brackets.
bool starts_inline_field(std::string_view text);

/// Removes one symbol, or one note or chord with its length, from the start of the text. Returns
/// false and removes nothing if that is none. Throws Mistake.
bool take_symbol(std::string_view& text, const Decorations& decorations, VoiceWriter& voice,
                 sheet::Omissions& omissions);

/// Removes one from the start of the text, if there is one. Throws Mistake.
bool take_bar_line(std::string_view& text, VoiceWriter& voice);

/// The voice that "%%MIDI voice Tenor instrument=53" names.
std::optional<std::string> voice_named_in(const std::vector<std::string>& words);

/// By %%propagate-accidentals, or by %%MIDI nobarlines.
std::optional<Reach> reach_set_by(const std::vector<std::string>& words);

/// Ignores those that are about print, or that it does not know.
void follow_directive(const std::vector<std::string>& words, Style& style, Context& context);

}  // namespace beatsynth::abc
