// The options that choose an excerpt of a score.
#include "cli/options/score_parameters.hpp"

#include <cmath>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

constexpr double long_silence_s = 2;
// A mark this near to an end of the piece changes nothing that one would hear.
constexpr double same_place_s = 0.05;

}  // namespace

void ExcerptParameters::check() const {
  refuse_together(marked_loop, from_s);
  refuse_together(marked_loop, to_s);
  if (to_s.given() && to_s.value() <= from_s.value_or(0))
    throw OptionError(
        formatted("{} must lie after {}", to_s.name(), from_s.given() ? from_s.name() : "0"));
}

Piece ExcerptParameters::cut(Piece piece) const {
  const std::string& name = piece.input_name;
  std::optional<TimeRange> kept;
  if (marked_loop.given()) {
    kept = piece.marked_loop;
    if (!kept) throw Error(name + ": it marks no loop by loopStart, loopEnd or controller 111");
  } else if (from_s.given() || to_s.given()) {
    kept = {from_s.value_or(0), to_s.value_or(piece.length_s)};
    if (kept->start_s >= piece.length_s)
      throw Error(formatted("{}: it ends at {:g} s, so {} must lie before that", name,
                            piece.length_s, from_s.name()));
    if (kept->end_s > piece.length_s + same_place_s) {
      print_warning(formatted("{}: it ends at {:g} s, before {}, and so does the excerpt", name,
                              piece.length_s, to_s.name()));
      kept->end_s = piece.length_s;
    }
  }
  if (kept) piece = excerpt(std::move(piece), *kept);
  return trim.given() ? trimmed(std::move(piece)) : std::move(piece);
}

void ExcerptParameters::hint(const Piece& piece, const std::string& name) const {
  if (from_s.given() || to_s.given() || trim.given() || marked_loop.given()) return;

  if (const auto& loop = piece.marked_loop;
      loop && !once.given() &&
      loop->start_s + std::abs(piece.length_s - loop->end_s) > same_place_s) {
    return print_message(formatted("{} marks a loop from {:g} to {:g} s; {} plays that", name,
                                   loop->start_s, loop->end_s, marked_loop.name()));
  }
  const TimeRange sounding = sounding_range(piece);
  const double closing_s = piece.length_s - sounding.end_s;
  if (sounding.start_s + (piece.notation == Notation::text ? 0 : closing_s) > long_silence_s) {
    print_message(formatted("{} has {:.1f} s of silence at its ends; {} cuts that", name,
                            sounding.start_s + closing_s, trim.name()));
  }
}

}  // namespace beatsynth::cli
