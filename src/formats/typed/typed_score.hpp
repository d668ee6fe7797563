// Reads a typed score: rows of a pitch and a length that follow each other in voices, and the lines
// between them such as "tempo 90" and "voice bass".
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "beatsynth/error.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/note_columns/part_builder.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/row_reader.hpp"

namespace beatsynth {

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

class TypedScore {
 public:
  /// A given tempo replaces those of the tempo lines.
  TypedScore(RowReader& row, PartBuilder& builder, std::optional<double> tempo_bpm,
             const Warn& warn);

  /// Sets the layout of the rows. Call it before the first notes.
  void use(Layout layout);
  /// Takes the current row and returns true if it sets a tempo, a voice, an instrument or a pan.
  bool take_direction();
  void take_notes();
  Piece finish();

  [[nodiscard]] std::int64_t rows() const { return rows_; }

  /// The number of pitches so far, rests included.
  [[nodiscard]] std::int64_t pitches() const { return pitch_count_; }

  /// The seconds that a length of 1 lasts at the present position.
  [[nodiscard]] double unit_s() const;
  [[nodiscard]] double beat_s() const { return beat_length_ * unit_s(); }

 private:
  [[nodiscard]] bool is_labelled_note() const;
  void take_values(const Cells& values);
  void take_note(const Cells& cells);
  void doubt(const Cells& cells);
  void start_voice(const std::string& name);
  void advance(double length);

  RowReader& row_;
  PartBuilder& builder_;
  std::optional<double> tempo_bpm_;
  const Warn& warn_;
  Layout layout_;
  PitchColumn pitches_;
  std::int64_t rows_ = 0;
  std::int64_t pitch_count_ = 0;
  double beat_length_ = 4;
  /// Whether any length has been in beats or parts of them.
  bool has_tempo_ = false;
  struct Pace {
    /// The seconds of a length of 1, and the length of a beat.
    double unit_s;
    double beat_length;
  };
  /// The pace from each position on. At first, lengths are sixteenths at 120 beats a minute.
  std::map<double, Pace> paces_{{0, {0.125, 4}}};
  /// Until finish(), times are in the score's own unit.
  std::vector<Note> notes_;
  double length_ = 0;
  double position_ = 0;
  /// The notes before this one have their duration.
  std::size_t timed_ = 0;
  /// The line that first names each voice.
  std::map<std::string, std::int64_t> voices_;
  // Each kind of warning is given only once.
  bool doubted_dot_ = false;
  bool doubted_fraction_ = false;
  bool doubted_repeat_ = false;
  bool doubted_voice_ = false;
};

}  // namespace beatsynth
