// The table of a whole piece, as the sum of its plain notes, its built-in instruments and its
// samplers, and the margins that a piece needs to be played once.
#pragma once

#include <optional>

#include "beatsynth/synthesis.hpp"
#include "synth/fader.hpp"
#include "synth/plain/shape.hpp"
#include "table/rows.hpp"

namespace beatsynth {

inline constexpr const char* few_cosines_never_rest =
    "only a loop can keep its strongest cosines: an intro or a single play needs all to fall "
    "silent";

/// Throws for a piece or options that cannot be played.
void check_synthesis(const Piece& piece, const SynthesisOptions& options);

/// What is already settled about a piece's plain notes.
struct PlainChoice {
  /// Their own count of cosines. 0 takes that of the options, or else the automatic one.
  std::int64_t cosines = 0;
  /// The notes themselves, from a caller that has listed them, to save listing them again.
  std::vector<LoopNote> notes{};
};

/// The count of cosines that the piece's plain notes get. There is at least one of them.
std::int64_t plain_cosines(const Piece& piece, const SynthesisOptions& options,
                           const PlainChoice& plain);

/// Needs arguments that passed that check and state the seconds. Ignores what changes a finished
/// table: `room`, `once`, `blur_s` and `kept_cosines`.
/// Makes a table for each fader. It is linear in the factors, and has no rows if all are 0. A plain
/// part has one factor for all its notes, and a muted part must have 0.
std::vector<Table> sum_piece(const Piece& piece, const SynthesisOptions& options,
                             std::span<const Fader> faders, const Warn& warn,
                             PlainChoice plain = {});

/// The time that is added around a piece that is played once, in the seconds of the sound.
struct Margins {
  /// Before the score's start, and after its end.
  double lead_s = 0;
  double tail_s = 0;
  /// Is set for side lobes, blurs and decays that never quite end. Its times include the lead, and
  /// it must be applied before the room.
  std::optional<SeamFade> fade{};
};

// For these two, the options have their seconds, and 0 cosines mean the automatic count. Plain
// notes take `plain_cosines` instead, unless that is 0.

/// From the first sound to the last in the seconds of the sound, if no tail comes round. A beat's
/// side lobes and the room do not count.
TimeRange heard_range(const Piece& piece, const SynthesisOptions& options,
                      std::int64_t plain_cosines = 0);
Margins margins_for_once(const Piece& piece, const SynthesisOptions& options,
                         std::int64_t plain_cosines = 0);

}  // namespace beatsynth
