// The nearest instrument or drum of General MIDI for each of MusicXML's standard sounds.
#pragma once

#include <optional>
#include <string_view>

#include "beatsynth/piece.hpp"

namespace beatsynth::sheet {

struct StandardSound {
  /// What plays its pitched notes. The drums do if it has no pitches.
  Instrument instrument = Instrument::drums;
  /// What plays its unpitched notes, unless their place on the staff decides.
  std::optional<int> drum{};
};

/// Reads an id such as "pluck.ukulele.tenor". One that is unknown sounds like the nearest that is
/// known, at worst like its family.
std::optional<StandardSound> sound_with_id(std::string_view id);

/// The pitched instrument for a kind that the ids name, such as "ukulele" or "baritone-horn".
std::optional<Instrument> instrument_of_kind(std::string_view kind);
/// The same for a kind of drum, such as "djembe".
std::optional<int> drum_of_kind(std::string_view kind);

}  // namespace beatsynth::sheet
