// The parameters that lead to a score, and on to its table.
#pragma once

#include <string>

#include "beatsynth/table.hpp"
#include "cli/output_parameters.hpp"
#include "cli/timbre_parameters.hpp"

namespace beatsynth::cli {

MidiChannels channel_list(std::string_view name, std::string_view text);

/// Every command that reads a score has these.
struct ScoreParameters {
  Parameters& list;
  InputPath path{
      list, {"SCORE", "", "A text score, a note list, a MIDI file or a recording; - is stdin"}};
  Value<double> transpose{
      list, {"--transpose", "STEPS", "Shift every note by this many half steps"}, any_number};
  Value<MidiChannels> channels{
      list,
      {"--channels", "LIST", "MIDI channels, such as 1,3-5 or all (all but the drums)"},
      channel_list};
  Value<int> voices{list,
                    {"--voices", "N", "Of a recording, the most notes that start together (5)"},
                    whole_between(1, limits::max_voices)};

  [[nodiscard]] Score read(bool quiet) const;
};

/// A score, and the table that was built from it.
struct Piece {
  Score score;
  TableOptions options;
  PhasorTable table;
  /// For the summary.
  std::string detail;
};

struct PieceParameters {
  Parameters& list;
  ScoreParameters score{list};
  Value<double> seconds{list,
                        {"SECONDS", "", "The length of the loop; auto keeps the score's own"},
                        auto_or<double>(any_number)};
  Value<std::int64_t> cosines{
      list,
      {"COSINES", "", "Cosines per note: more make notes sharper; auto chooses"},
      auto_or(whole_between<std::int64_t>(1, limits::max_table_rows))};
  Choice<Shape> shape{list,
                      "--shape",
                      {{"beat", Shape::beat},
                       {"smooth", Shape::smooth},
                       {"hold", Shape::hold},
                       {"pluck", Shape::pluck}},
                      "The notes' envelope (beat)"};
  Flag exact_pitch{list, "--exact-pitch",
                   "Centre each note on its exact pitch; the sound will not loop"};
  TimbreParameters voicing{list};

  [[nodiscard]] Piece build(const CommonParameters& common) const;
};

}  // namespace beatsynth::cli
