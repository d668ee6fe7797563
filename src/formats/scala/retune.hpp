// Reads Scala's scales (.scl) and keyboard maps (.kbm), and moves a piece's keys to their pitches.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "beatsynth/reading.hpp"
#include "music/pitch.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

struct Scale {
  /// The pitches of degree 1 and up, above degree 0. The scale repeats at the last, its period.
  std::vector<double> cents;

  /// The pitch of any degree, also of one below 0 or beyond the period.
  [[nodiscard]] double cents_at(std::int64_t degree) const;
};

/// By default each key has the next degree, with degree 0 on middle C at its usual pitch.
struct Keymap {
  /// The keys that are retuned.
  std::int64_t first_key = 0;
  std::int64_t last_key = static_cast<std::int64_t>(highest_midi_key);
  /// Where the pattern starts.
  std::int64_t middle_key = middle_c;
  std::int64_t reference_key = middle_c;
  /// The pitch of that key, as a key of equal temperament.
  double reference_pitch = middle_c;
  /// The interval from one pattern to the next. 0 is the scale's period.
  std::int64_t octave_degree = 0;
  /// The pattern: a degree for each key, or none.
  std::vector<std::optional<std::int64_t>> degrees{};
};

Scale read_scale(InputFile& file, const Warn& warn);
/// Throws if the map gives its reference key no degree.
Keymap read_keymap(InputFile& file);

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
