// The parameters that lead from a score to its table.
#pragma once

#include "beatsynth/synthesis.hpp"
#include "cli/options/output_parameters.hpp"
#include "cli/options/room_option.hpp"
#include "cli/options/score_parameters.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "cli/terminal/stage.hpp"

namespace beatsynth::cli {

/// A score, and how to make its sound.
struct Synthesis {
  Piece piece;
  SynthesisOptions options;

  /// The options with the stage's progress.
  [[nodiscard]] SynthesisOptions shown_in(const Stage& stage) const;
};

/// What is made of a score.
struct Goals {
  bool midi = false;
  bool sound = true;
};

std::vector<Choice<Shape>::Word> shape_words();

struct PieceParameters {
  Parameters& list;
  ScoreParameters score{list};
  Value<double> seconds{
      list,
      {"[SECONDS]", "",
       "The length of the loop, as in 10, 500ms or 1:06.6; auto or nothing keeps the score's own"},
      auto_or<double>(in_seconds)};
  Value<std::int64_t> cosines{list,
                              {"[COSINES]", "",
                               "Cosines per note: more make notes sharper in time, and wider in "
                               "pitch; auto or nothing chooses"},
                              auto_or(whole_between<std::int64_t>(1, limits::max_table_rows))};
  GroupStart timbre_group{list, Group::notes};
  Choice<Shape> shape{
      list, "--shape", shape_words(),
      "The notes' envelope (beat; for peaks, smooth; for a timbre with decays, pluck)"};
  Flag exact_pitch{list, "--exact-pitch",
                   "Centre each note on its exact pitch; the sound will not loop"};
  TimbreParameters voicing{list};
  MeltParameters melt{list};
  GroupStart ensemble_group{list, Group::ensemble};
  RoomOption room{list};

  void check() const;
  [[nodiscard]] Synthesis read(const CommonParameters& common, Goals goals = {}) const;

  /// Suggests the flags that would suit the piece.
  void hint(const Piece& piece) const;
  void warn_of_overruled(const Piece& piece) const;
  void warn_of_unused(const Piece& piece, Goals goals) const;
};

}  // namespace beatsynth::cli
