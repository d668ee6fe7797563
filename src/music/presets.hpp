// Which of a sound font's presets plays a part.
#pragma once

#include "beatsynth/samples.hpp"

namespace beatsynth {

/// The choice that asks for that preset.
InstrumentChoice choice_of(const Preset& preset);

/// Whether the font has the very preset that a choice asks for, which is no sample and not plain.
bool has_preset(const SoundFont& font, const InstrumentChoice& choice);

/// The preset that a choice asks for, or else its stand-in: the same program in the usual bank, the
/// first program there, or the first preset of its kind. It is null if the font has none of that
/// kind, and for a sample or plain notes.
const Preset* preset_for(const SoundFont& font, const InstrumentChoice& choice);
/// The same for a part. It is also null if the piece has no font.
const Preset* preset_for(const Piece& piece, const Part& part);

/// Names the stand-in for each preset that a heard part asks for, and the font lacks.
void warn_of_stand_ins(const Piece& piece, const Warn& warn);

/// Whether a built-in instrument or kit plays the part.
inline bool is_modelled(const Piece& piece, const Part& part) {
  return part.instrument != Instrument::plain && !is_sampled(piece, part);
}
/// Whether any note is played so.
bool has_modelled_notes(const Piece& piece);
bool has_sampled_notes(const Piece& piece);

}  // namespace beatsynth
