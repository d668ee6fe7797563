// What the words above or below a staff ask for.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// The quarter notes a minute in "Allegro (♩. = 60)".
std::optional<double> tempo_in_words(std::string_view text);
/// Of "p dolce", "sempre ff" or "poco a poco cresc.".
std::vector<sheet::Mark> dynamics_in_words(std::string_view text, double at);

}  // namespace beatsynth::musicxml
