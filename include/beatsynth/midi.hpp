// A piece as a Standard MIDI File, to edit in a sequencer or a notation program.
//
//     Output out("tune.mid");
//     out.write(format_midi(read_piece("tune.musicxml", {.ensemble = true})));
//     out.commit();
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "beatsynth/piece.hpp"

namespace beatsynth {

struct MidiOptions {
  /// Another pitch than 440 Hz bends all notes but the drums.
  double a4_hz = 440;
  /// Whether the file marks the loop that follows an intro or that the piece marks, and the ties
  /// over its seam.
  bool marks_loop = true;
  /// Writes only the part with this number, at its level within the whole. If that has no note to
  /// write, there are no bytes.
  std::optional<int> part{};
};

/// The bytes of a file of format 1, with a track for the tempo and one for each part that is heard.
/// Warns of what MIDI cannot hold. Throws Error if that leaves no note, or past the limits.
std::string format_midi(const Piece& piece, const MidiOptions& options = {},
                        const Warn& warn = ignore_warning);

/// Whether the name ends in .mid or .midi, in any case.
bool names_midi_file(const std::filesystem::path& path);

}  // namespace beatsynth
