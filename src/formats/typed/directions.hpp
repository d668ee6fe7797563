// The lines of a typed score that are no notes: "tempo 90" and "voice bass".
#pragma once

#include <optional>
#include <string>

#include "beatsynth/error.hpp"
#include "formats/text/row_reader.hpp"

namespace beatsynth {

struct TempoLine {
  double bpm = 0;
  /// In the score's own unit.
  std::optional<double> beat_length;
};

/// "tempo 90", "tempo=90", "Tempo: 90 bpm", "90 bpm" or "♩ = 90"; "tempo 90 1" also gives a beat's
/// length. Where `may_be_title`, "Tempo di minuetto" is none.
std::optional<TempoLine> read_tempo_line(const RowReader& row, bool may_be_title, const Warn& warn);

/// The voice's name, which may be empty.
std::optional<std::string> read_voice_line(const RowReader& row, const Warn& warn);

}  // namespace beatsynth
