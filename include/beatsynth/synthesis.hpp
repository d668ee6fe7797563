// From a piece to its table. This header brings all that a whole job needs:
//
//     const Piece piece = read_piece("song.mid", {.ensemble = true});
//     const Table table = synthesize(piece, {.channels = 2, .room = Room::synthetic(1.5)});
//     write_audio("song.ogg", table);
#pragma once

#include "beatsynth/cosines.hpp"
#include "beatsynth/piece.hpp"
#include "beatsynth/timbre.hpp"

namespace beatsynth {

/// The envelope of a note.
enum class Shape : std::uint8_t {
  /// A peak at the onset, with side lobes.
  beat,
  /// A peak at the onset, without side lobes.
  smooth,
  /// Level for the note's duration.
  hold,
  /// Decays, and is damped at the note's end.
  pluck,
};

struct SynthesisOptions {
  /// The piece is played faster or slower, so that it lasts this long. 0 keeps its own length.
  double seconds = 0;
  /// 0 chooses a count that keeps plain notes apart, and gives an instrument what its attack needs.
  std::int64_t cosines_per_note = 0;
  int rate_hz = default_rate_hz;
  /// 1, or 2 with each part at its pan.
  int channels = 1;
  std::optional<Room> room{};
  /// Makes no loop, but a longer sound that starts and ends in silence.
  bool once = false;
  double a4_hz = 440;
  /// These three are for plain notes. Without a shape they are beats, and peaks are smooth.
  std::optional<Shape> shape{};
  Timbre timbre{};
  /// Centres each cluster on its exact pitch instead of on bins. The sound then does not loop.
  bool exact_pitch = false;
  /// 0 takes all usable cores. The table does not depend on it.
  int threads = 0;
  Progress progress{};
};

/// Gives every note clusters of cosines that line up at its onset, and merges equal frequencies.
Table synthesize(const Piece& piece, const SynthesisOptions& options = {},
                 const Warn& warn = ignore_warning);

/// The options with the seconds, the shape and the cosines that synthesize chooses for the piece,
/// also for one of peaks. With instruments, 0 cosines stay 0, since each has a count of its own.
SynthesisOptions complete_options(const Piece& piece, SynthesisOptions options);

/// An SVG of the notes' envelopes over the spectrum. The table was synthesized with these options.
std::string plot_piece(const std::string& title, const Piece& piece,
                       const SynthesisOptions& options, const Table& table,
                       const Progress& progress = {});

}  // namespace beatsynth
