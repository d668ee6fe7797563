// Which of a sound font's presets plays a part.
#pragma once

#include "beatsynth/samples.hpp"

namespace beatsynth {

/// The bank and the program that a choice asks for, without a name. It has no sample, and is not
/// plain.
Preset wanted_preset(const InstrumentChoice& choice);
/// The choice that asks for that preset.
InstrumentChoice choice_of(const Preset& preset);

/// The font's preset with that bank and program, or null.
const Preset* find_preset(const SoundFont& font, int bank, int program);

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
