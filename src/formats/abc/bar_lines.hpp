// Bar lines, repeat signs and the brackets of endings.
#pragma once

#include <string_view>

#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

/// Removes one from the start of the text, if there is one. Throws Mistake.
bool take_bar_line(std::string_view& text, VoiceWriter& voice);

}  // namespace beatsynth::abc
