// The instrument or the drum that the name before a staff stands for.
#pragma once

#include <optional>
#include <string_view>

#include "beatsynth/piece.hpp"

namespace beatsynth::sheet {

/// Reads "Clarinet 2 in B♭", "1st Violins" or "Flauto". A Bass is a singer only among singers.
std::optional<Instrument> instrument_of_part(std::string_view name, bool has_singers);
std::optional<int> drum_of_part(std::string_view name);
/// Whether it is Soprano, Alto or the like.
bool names_singer(std::string_view name);
/// Whether the word only tells a size within a family of instruments, as "tenor" and "bass" do.
bool is_size(std::string_view word);

}  // namespace beatsynth::sheet
