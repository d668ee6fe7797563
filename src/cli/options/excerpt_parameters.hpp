// The options that choose an excerpt of a score.
#pragma once

#include <string>

#include "base/limits.hpp"
#include "beatsynth/piece.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

struct ExcerptParameters {
  Parameters& list;
  GroupStart group{list, Group::excerpt};
  Value<double> from_s{list,
                       {"--from", "TIME", "Start here, in the score's own time: 8 or 1:04"},
                       between(in_seconds, 0, limits::max_length)};
  Value<double> to_s{
      list, {"--to", "TIME", "End here"}, between(in_seconds, 0, limits::max_length)};
  Flag trim{list, "--trim", "From the first onset to the last note's end"};
  Flag marked_loop{list, "--marked-loop",
                   "Follow a MIDI file's loopStart and loopEnd, or its controller 111"};
  Flag once{list, "--once", "No loop: silence at both ends, and the tails at the end"};

  /// Throws OptionError for options that conflict.
  void check() const;
  [[nodiscard]] Piece cut(Piece piece) const;
  /// Suggests an option that would make a better loop, unless an excerpt was already chosen.
  void hint(const Piece& piece, const std::string& name) const;
};

}  // namespace beatsynth::cli
