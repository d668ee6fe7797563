// The parameters that lead from a score to its table.
#pragma once

#include <string>

#include "beatsynth/table.hpp"
#include "cli/options/output_parameters.hpp"
#include "cli/options/room_option.hpp"
#include "cli/options/score_parameters.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "synth/plain/choose_cosines.hpp"

namespace beatsynth::cli {

/// A score, and the table that was built from it.
struct Piece {
  Music music;
  TableOptions options;
  AnyTable table;
  /// For the summary.
  std::string detail;
};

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
  Choice<Shape> shape{list,
                      "--shape",
                      {{"beat", Shape::beat},
                       {"smooth", Shape::smooth},
                       {"hold", Shape::hold},
                       {"pluck", Shape::pluck}},
                      "The notes' envelope (beat; for peaks, smooth)"};
  Flag exact_pitch{list, "--exact-pitch",
                   "Centre each note on its exact pitch; the sound will not loop"};
  TimbreParameters voicing{list};
  GroupStart ensemble_group{list, Group::ensemble};
  RoomOption room{list};

  [[nodiscard]] Piece build(const CommonParameters& common) const;
  [[nodiscard]] double seconds_of(const Score& notes, int rate_hz) const;
  void advise(const Music& music, bool quiet) const;
  /// Chooses their shape, and joins their waves.
  void prepare_peaks(Music& music, TableOptions& options) const;
  /// The count that was given or the automatic one, after any warning about it.
  [[nodiscard]] std::int64_t cosines_for(const Music& music, TableOptions options) const;
  void advise_on_cosines(const TableOptions& options, const CosineRange& range, bool is_band) const;
};

}  // namespace beatsynth::cli
