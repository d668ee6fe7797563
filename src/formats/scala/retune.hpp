// Moves a score's keys to the pitches of a Scala tuning.
#pragma once

#include <optional>

#include "beatsynth/piece.hpp"
#include "formats/scala/scala.hpp"

namespace beatsynth {

struct Tuning {
  Scale scale;
  Keymap keymap{};

  /// The tuned pitch of a key, as a fractional key of equal temperament, or nothing if the key is
  /// unmapped. A pitch between two keys keeps its distance from the nearer.
  [[nodiscard]] std::optional<double> pitch_of(double key) const;
};

/// Nothing if the options name no scale.
std::optional<Tuning> read_tuning(const ReadOptions& options, const Warn& warn);

/// Retunes all parts but the drums. Notes that are unmapped, or land past limits::max_pitch, are
/// left out with a warning.
void retune(Piece& piece, const Tuning& tuning, const Warn& warn);

}  // namespace beatsynth
