// Reads a typed score: voices of rows, runs and grids, with the directions between them. Its
// functions stand in a file for each of these.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>

#include "formats/note_columns/layout.hpp"
#include "formats/note_columns/player_lines.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/typed/grid.hpp"
#include "formats/typed/patterns.hpp"
#include "formats/typed/playback.hpp"
#include "formats/typed/settings.hpp"
#include "formats/typed/words.hpp"

namespace beatsynth::typed {

class TypedScore final : BarLineReader {
 public:
  /// A given tempo replaces those of the tempo lines.
  TypedScore(RowReader& row, PartBuilder& builder, std::optional<double> tempo_bpm,
             const Warn& warn);

  /// Sets the layout of the rows. Call it before the first notes.
  void use(Layout layout);
  /// Takes the current row and returns true if it is a direction, or starts or plays a pattern.
  bool take_direction();
  /// Whether the current row is a run or a line of a grid, and so no title.
  [[nodiscard]] bool is_run_or_grid() const;
  /// Throws an error with a suggestion if the row is a direction but for a typo in its keyword.
  void refuse_mistyped_direction() const;
  void take_notes();
  /// Takes all further rows.
  void take_rest();
  Piece finish();
  /// Call it instead if a list of notes follows, in which most directions change nothing.
  void give_way_to_list();

  /// Whether nothing but titles and directions may have come so far.
  [[nodiscard]] bool may_be_title() const { return rows_ == 0 && patterns_.empty(); }
  [[nodiscard]] std::int64_t rows() const { return rows_; }
  /// The number of pitches so far, rests included.
  [[nodiscard]] std::int64_t pitches() const { return pitch_count_; }
  /// By the latest tempo line.
  [[nodiscard]] double beat_s() const { return pace_.beat_length * pace_.unit_s; }

 private:
  // In typed_score.cpp.
  [[nodiscard]] bool has_bar_lines(std::string_view line) const override;
  void take_bar_line(std::string_view sign, std::string_view& rest) override;
  [[nodiscard]] bool may_be_run_or_grid() const;
  void start_voice(const std::string& name);
  void end_voice();
  /// The keys of a pitch, a chord or a rest. They are valid until the next call.
  std::span<const Note> read_pitches(std::string_view cell, bool are_drums);
  Time in_own_unit(Time time);
  /// Adds a step like `model` for each note, or else a rest.
  void add_chord(std::span<const Note> notes, const InstrumentAndPan& player, Step model,
                 Time length);
  void add(const Step& step);
  void add(const Direction& direction, Place place);
  void add_bar_line(BarLine line, const Place& place);
  void add_dynamic(const sheet::Mark& mark);

  // In keyword_lines.cpp.
  [[nodiscard]] bool has_runs_ahead() const;
  [[nodiscard]] bool is_surely_music() const;
  [[nodiscard]] bool is_labelled_note() const;
  bool take_tempo_line();
  bool take_keyword_line(const KeywordLine& line);
  bool take_setting(const KeywordLine& line, bool reads_as_title);
  void play(const Play& call);

  // In rows.cpp.
  void take_row();
  void take_values(const Cells& values);
  void take_note(const Cells& cells);
  void doubt(const Cells& cells);

  // In runs.cpp.
  [[nodiscard]] bool is_run(const Cells& words) const;
  void take_run(const Cells& words);
  void hold_length(const RunNote& note);
  Step read_run_note(std::string_view word, bool starts_row);

  // In grid.cpp.
  [[nodiscard]] bool is_grid_line(const Cells& words) const;
  [[nodiscard]] bool is_in_grid_line() const;
  void take_grid_line(const Cells& words);
  void doubt_gap();
  void add_grid_steps(std::span<const std::string_view> words);
  void end_grid();

  /// The rows of the file, or of the pattern that is being played.
  RowReader* row_;
  PartBuilder& builder_;
  std::optional<double> tempo_bpm_;
  const Warn& warn_;
  Doubts doubts_;
  sheet::Budget budget_;
  Layout layout_;
  PitchColumn pitches_;
  std::vector<Note> chord_;
  std::int64_t rows_ = 0;
  std::int64_t pitch_count_ = 0;
  Pace pace_;
  /// Whether any length has been in beats or parts of them.
  bool has_tempo_ = false;
  /// By the latest meter line.
  std::optional<Metre> metre_;
  bool has_runs_ = false;
  /// The first direction that only a typed score knows.
  std::optional<Place> first_keyword_;
  Patterns patterns_;
  Playback playback_;

  // Of the present voice.
  Script script_;
  /// Its own, and that of the pattern that is being played if there is one.
  std::optional<Phrase> voice_phrase_;
  Phrase* phrase_ = nullptr;
  Grid grid_;
  Settings settings_;
  /// The sum of the play lines' transpositions.
  double shift_ = 0;
  std::optional<Time> held_length_;
  std::optional<sheet::Mark> level_;

  /// What stands above all voices holds for each.
  std::optional<std::pair<Settings, std::optional<sheet::Mark>>> voice_default_;
  /// The line that first names each voice.
  std::map<std::string, std::int64_t> voices_;
  // Each kind of warning is given only once.
  bool doubted_dot_ = false;
  bool doubted_fraction_ = false;
  bool doubted_voice_ = false;
};

}  // namespace beatsynth::typed
