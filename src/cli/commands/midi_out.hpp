// The main command's OUT as a MIDI file.
#pragma once

#include "cli/commands/delivery.hpp"
#include "cli/options/piece_parameters.hpp"

namespace beatsynth::cli {

/// OUT, and for a `stem_folder` that is not empty a file for each part that has notes.
std::vector<ReadyFile> midi_files(const Synthesis& score, const SoundParameters& sound,
                                  const std::string& stem_folder);

/// Such as "12 s, 3 parts, 96 notes".
std::string describe_midi(const Synthesis& score);

/// Warns of the options that only shape a sound. Call it if none is made beside the file.
void warn_of_sound_options(const PieceParameters& music, const SoundParameters& sound,
                           const CommonParameters& common);

}  // namespace beatsynth::cli
