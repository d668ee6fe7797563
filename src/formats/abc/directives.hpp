// The %% directives and I: fields that change what is heard.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

/// The voice that "%%MIDI voice Tenor instrument=53" names.
std::optional<std::string> voice_named_in(const std::vector<std::string>& words);

/// By %%propagate-accidentals, or by %%MIDI nobarlines.
std::optional<Reach> reach_set_by(const std::vector<std::string>& words);

/// Ignores those that are about print, or that it does not know.
void follow_directive(const std::vector<std::string>& words, Style& style, Context& context);

}  // namespace beatsynth::abc
