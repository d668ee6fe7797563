// The lines "tempo 90" and "voice bass" of a typed score.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/error.hpp"
#include "formats/text/row_reader.hpp"

namespace beatsynth::typed {

struct TempoLine {
  double bpm = 0;
  /// The length of a beat, in the score's own unit.
  std::optional<double> beat_length;
};

/// Reads "tempo 90", "tempo=90", "Tempo: 90 bpm", "90 bpm" or "♩ = 90"; "tempo 90 1" also gives a
/// beat's length. If the row `may_be_title`, prose such as "Tempo di minuetto" is not a tempo line.
std::optional<TempoLine> read_tempo_line(const RowReader& row, bool may_be_title, const Warn& warn);

/// If the row is a voice line, the voice's name, which may be empty.
std::optional<std::string> read_voice_line(const RowReader& row, const Warn& warn);

}  // namespace beatsynth::typed
