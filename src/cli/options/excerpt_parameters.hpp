// The options that choose an excerpt of a score, and how it loops.
#pragma once

#include "base/limits.hpp"
#include "beatsynth/piece.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

struct BarChoice {
  std::int64_t first = 1;
  /// Without it, the bars go on to the piece's last.
  std::optional<std::int64_t> last;
};

/// Reads "9-24", "9" or "9-".
BarChoice bar_range(std::string_view name, std::string_view text);

struct ExcerptParameters {
  Parameters& list;
  GroupStart group{list, Group::excerpt};
  Value<BarChoice> bars{list,
                        {"--bars", "RANGE",
                         "Loop these bars, such as 9-24, counted as played; a pickup is bar 0. "
                         "auto takes the whole bars that sound, which is best for games"},
                        auto_or<BarChoice>(bar_range)};
  Value<double> from_s{list,
                       {"--from", "TIME", "Start here, in the score's own time: 8 or 1:04"},
                       between(in_seconds, 0, limits::max_length)};
  Value<double> to_s{
      list, {"--to", "TIME", "End here"}, between(in_seconds, 0, limits::max_length)};
  Flag trim{list, "--trim", "From the first onset to the last note's end"};
  Flag marked_loop{list, "--marked-loop", "Follow the loop that a text score or a MIDI file marks"};
  Flag intro{list, "--intro",
             "Keep what comes before the loop, to play once; the marked loop starts when its tails "
             "have passed"};
  Flag once{list, "--once", "No loop: silence at both ends, and the tails at the end"};
  Flag accelerando{list, "--accelerando",
                   "Risset's rhythm that speeds up for ever: the tempo doubles in each loop"};
  Flag ritardando{list, "--ritardando", "The same, slowing down"};

  [[nodiscard]] bool has_endless_tempo() const { return accelerando.given() || ritardando.given(); }

  /// Throws OptionError for options that conflict.
  void check() const;
  /// The part of a recording that the excerpt covers, if that is not all.
  [[nodiscard]] std::optional<TimeRange> listening_range(std::optional<double> tempo_bpm) const;
  [[nodiscard]] Piece cut(Piece piece) const;
  /// The piece with its endless change of tempo, if it has one. 0 seconds choose a length.
  [[nodiscard]] Piece layered(Piece piece, double seconds) const;
  /// Suggests an option that would make a better loop of the piece that was cut.
  void hint(const Piece& piece, const std::string& name) const;

  [[nodiscard]] std::optional<TimeRange> chosen_range(const Piece& piece) const;
  [[nodiscard]] TimeRange chosen_bars(const Piece& piece) const;
};

}  // namespace beatsynth::cli
