// What a player does within one note: sliding its pitch, and swelling it.
#pragma once

#include <cstdint>

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// Moves the note's glide evenly from where it is to `half_steps`, in a time that lies after its
/// earlier slides. Returns the number of steps that this has added.
std::int64_t add_slide(PlayedNote& played, TimeRange time, double half_steps);

/// Whether a note of this sound can grow louder while it is held, as one of winds, bowed strings or
/// voices can. A sample can if it has a loop.
bool can_swell(Instrument instrument, const Patch& patch);

/// Makes the part's loudness follow its swell, or no longer follow it, as its instrument allows.
/// Each note still starts at the same level. Call it after a change of the instrument.
void follow_swell(Part& part);

}  // namespace beatsynth
