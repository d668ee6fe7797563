// A bass and chords for a score's chord symbols.
#pragma once

#include "formats/interpretation/tones.hpp"

namespace beatsynth::interpretation {

/// A further voice, which may be empty. Beside a written accompaniment it plays only rhythm
/// slashes. If the piece is played `once`, the last chord is held with the tune's last note.
sheet::PlayedVoice accompany(const sheet::PlayedSheet& played, const Setting& setting, bool once,
                             sheet::Omissions& omissions);

}  // namespace beatsynth::interpretation
